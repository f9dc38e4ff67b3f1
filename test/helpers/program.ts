import {existsSync, readdirSync, symlinkSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {execaSync} from 'execa';
import {scratch} from './scratch.ts';

/** The built program, or the one in TEST_PROGRAM, such as `release/optui`. `npm test` builds it first. */
export const OPTUI = resolve(import.meta.dirname, '../..', process.env.TEST_PROGRAM ?? 'dist/optui.cjs');

/** Prints its arguments as JSON, so that a test sees exactly what a child got. */
export const SHOW_ARGS = `#!${process.execPath} --\nconsole.log(JSON.stringify(process.argv.slice(2)));\n`;

/** The test's environment with `optui` on PATH, and `bin` before it. */
export function environment(extra = {}, bin = scratch()) {
  const own = scratch();
  symlinkSync(OPTUI, join(own, 'optui'));
  const PATH = [bin, own, OPTUI.endsWith('.cjs') ? process.env.PATH : pathWithoutNode()].join(':');
  const {TMUX, DISPLAY, WAYLAND_DISPLAY, CI, NODE_EXTRA_CA_CERTS, ...inherited} = process.env;
  return {...inherited, PATH, TERM: 'xterm-256color', SHELL: '/bin/bash', ...extra};
}

const mirrors = new Map();

/** PATH, with each folder that holds Node replaced by links to its other programs. */
export function pathWithoutNode() {
  const mirror = (folder) => {
    const links = scratch();
    for (const name of readdirSync(folder))
      if (!/^node(js)?$/.test(name)) symlinkSync(join(folder, name), join(links, name));
    return mirrors.set(folder, links).get(folder);
  };
  const folders = process.env.PATH.split(':');
  return folders
    .map((folder) => (existsSync(join(folder, 'node')) ? (mirrors.get(folder) ?? mirror(folder)) : folder))
    .join(':');
}

/** Runs optui with no terminal. */
export function optui(args, {env = {}, bin = undefined, ...options} = {}) {
  const settings = {env: environment(env, bin), extendEnv: false, reject: false, stdin: 'ignore', ...options};
  return execaSync(OPTUI, args, {...settings, ...(options.input !== undefined && {stdin: 'pipe'})});
}
