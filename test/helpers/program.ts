import {symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {execaSync} from 'execa';
import {scratch} from './scratch.ts';

/** The built program. `npm test` builds it first. */
export const OPTUI = join(import.meta.dirname, '../../dist/optui.cjs');

/** Prints its arguments as JSON, so that a test sees exactly what a child got. */
export const SHOW_ARGS = `#!/usr/bin/env -S node --\nconsole.log(JSON.stringify(process.argv.slice(2)));\n`;

/** The test's environment with `optui` on PATH, and `bin` before it. */
export function environment(extra = {}, bin = scratch()) {
  const own = scratch();
  symlinkSync(OPTUI, join(own, 'optui'));
  const PATH = [bin, own, process.env.PATH].join(':');
  const {TMUX, DISPLAY, WAYLAND_DISPLAY, CI, NODE_EXTRA_CA_CERTS, ...inherited} = process.env;
  return {...inherited, PATH, TERM: 'xterm-256color', SHELL: '/bin/bash', ...extra};
}

/** Runs optui with no terminal. */
export function optui(args, {env = {}, bin = undefined, ...options} = {}) {
  const settings = {env: environment(env, bin), extendEnv: false, reject: false, stdin: 'ignore', ...options};
  return execaSync(OPTUI, args, {...settings, ...(options.input !== undefined && {stdin: 'pipe'})});
}
