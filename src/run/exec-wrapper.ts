import {closeSync, openSync, readSync} from 'node:fs';
import {quoteWord} from '../shell/quote.ts';
import {attempt} from '../system/error.ts';
import {rawEnvironment} from '../system/own-bytes.ts';
import {ignores} from '../system/processes.ts';
import {which} from '../system/which.ts';
import {hasRawBytes} from '../text/bytes.ts';

const SHELL_NAME = /^[A-Za-z_]\w*=/;
const SET_BY_SHELL = ['PWD', 'OLDPWD', 'SHLVL'];
const HEAD_BYTES = 256;

/**
 * The argument vector to spawn for `argv`. Node passes only UTF-8 to a child and resets every signal's action. Where
 * that would change the command, it is wrapped in an `sh` that restores the bytes and the signal and then execs it.
 * Each quoted word is an argument of its own, because one long script would hit the limit on a single argument.
 */
export function wrapIfNeeded(argv: readonly string[]): readonly string[] {
  const raw = rawEnvironment();
  const nohup = isUnderNohup();
  if (raw.length === 0 && !nohup && !argv.some(hasRawBytes) && !isForeignBinary(argv[0] ?? '')) return argv;

  const entries = Object.entries(process.env).map(([name, value]) => `${name}=${value}`);
  const restored = [...entries.filter((entry) => SET_BY_SHELL.some((name) => entry.startsWith(`${name}=`))), ...raw];
  // Some shells drop variables with odd names, such as bash's exported functions, so env sets those.
  const odd = entries.filter((entry) => !SHELL_NAME.test(entry));
  const env = odd.length > 0 && !argv[0]?.includes('=') ? ['/usr/bin/env', '--', ...odd] : [];
  return [
    ...['/bin/sh', '-c', 'eval "$*"', 'optui'],
    ...(nohup ? ["trap '' HUP;"] : []),
    `unset ${SET_BY_SHELL.join(' ')};`,
    ...restored.filter((entry) => SHELL_NAME.test(entry)).map((entry) => `export ${quote(entry)};`),
    'exec',
    ...[...env, ...argv].map(quote),
  ];
}

/** Node forgets which signals were ignored at its start, so this looks at the shell's `$_` and at the parent. */
function isUnderNohup(): boolean {
  return /(^|\/)nohup$/.test(process.env._ ?? '') || ignores(process.ppid, 'SIGHUP');
}

const quote = (word: string) => quoteWord(word, 'sh');

/** A binary for another machine. When Linux rejects one, Node has `sh` read it as a script, while `exec` refuses it. */
function isForeignBinary(tool: string): boolean {
  const head = process.platform === 'linux' && headOf(which(tool));
  if (!head || head.startsWith('#!') || !head.includes('\0')) return false;
  return machineOf(head) !== machineOf(headOf(process.execPath) ?? '');
}

/** ELF's magic number, word size, byte order and processor. */
const machineOf = (head: string) => head.slice(0, 6) + head.slice(18, 20);

/** False for a program that is missing, or whose `#!` line names one that is. */
export function canStart(tool: string): boolean {
  const file = which(tool);
  const [, interpreter] = /^#![ \t]*([^ \t\n]+)/.exec(headOf(file) ?? '') ?? [];
  return file !== undefined && (interpreter === undefined || which(interpreter) !== undefined);
}

function headOf(file = ''): string | undefined {
  const descriptor = attempt(() => openSync(file, 'r'));
  if (descriptor === undefined) return undefined;
  const head = Buffer.alloc(HEAD_BYTES);
  const length = attempt(() => readSync(descriptor, head)) ?? 0;
  closeSync(descriptor);
  return head.toString('latin1', 0, length);
}
