import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {execaSync} from 'execa';
import {expect} from 'vitest';
import {environment} from './program.ts';
import {scratch} from './scratch.ts';
import {Term} from './term.ts';

const SPEC = `name: tool
options:
  - {flags: [-v, --verbose], description: Say more}
  - {flags: [--name], value: {name: TEXT}, description: Any text}
operands:
  - {name: FILE, type: path, repeat: true}
`;

/** A folder for PATH in which each of `scripts` is a shell script with a small spec. */
export function tools(scripts) {
  const files = Object.entries(scripts).flatMap(([name, body]) => [
    [name, String(body).startsWith('#!') ? body : `#!/bin/sh\n${body}\n`],
    [`${name}.optui.yaml`, SPEC.replace('tool', name)],
  ]);
  return scratch(Object.fromEntries(files));
}

/** A script that writes its arguments, each ended by NUL, to the file `got` in HOME. */
export const KEEP_ARGS = `for word; do printf '%s\\0' "$word"; done >"$HOME/got"`;

export const inHome = (name) => join(process.env.HOME, name);

/** What KEEP_ARGS kept. In Latin-1 each character stands for one byte. */
export const keptArgs = (encoding = 'utf8') => readFileSync(inHome('got'), encoding).split('\0').slice(0, -1);

/** Waits until a file in HOME holds a whole line, and gives its text. */
export async function lineIn(name) {
  const read = () => (existsSync(inHome(name)) ? readFileSync(inHome(name), 'utf8') : '');
  await expect.poll(read).toMatch(/\n$/);
  return read().trimEnd();
}

/** Runs a bash script that has `optui` on PATH and no terminal. */
export function bash(script, {env = {}, bin = undefined, cwd = scratch(), ...options} = {}) {
  const settings = {env: environment(env, bin), extendEnv: false, cwd, reject: false, timeout: 50_000};
  return execaSync('setsid', ['-w', 'bash', '-c', script], {...settings, stdin: 'ignore', ...options});
}

/** Runs a bash script in a terminal. */
export const bashInTerm = (script, options) => new Term(['bash', '-c', script], options);

/** An interactive bash, with job control, at its prompt `ready>`. */
export async function prompt({env = {}, ...options} = {}) {
  const term = new Term(['bash', '--norc', '--noprofile', '-i', '-b'], {...options, env: {PS1: 'ready> ', ...env}});
  await term.sees('ready>');
  return term;
}

/** Words to put before a command so that file permissions bind it, as they do not bind root. */
export const UNPRIVILEGED =
  process.getuid() === 0 ? 'setpriv --bounding-set=-dac_override,-dac_read_search,-fowner --inh-caps=-all' : '';

/** Also true of a process that nobody has waited for. */
export function hasEnded(pid) {
  return !/^[^Z]/.test(execaSync('ps', ['-o', 'stat=', '-p', String(pid)], {reject: false}).stdout);
}
