import {optui, SHOW_ARGS} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';

export const SPEC = `name: t
description: Copy things
options:
  - {flags: [-v, --verbose], description: Say more, repeat: true}
  - {flags: [-s, --speed], value: {name: RPM, choices: [45, {value: 90, description: Fast}]}, required: true}
  - {flags: [--depth], value: {default: 10}, danger: Goes deep}
  - {flags: [--token], value: {type: secret}}
  - {flags: [--internal], hidden: true}
operands:
  - {name: SOURCE, type: path, repeat: true}
`;

/** Runs optui in a folder that is also on PATH. It holds the tool `t`, which prints its arguments, and `files`. */
export function folderWith(files = {}) {
  const cwd = scratch({t: SHOW_ARGS, a: '', b: '', ...files});
  const run = (args, env = {}) => {
    const {exitCode, stdout, stderr} = optui(typeof args === 'string' ? args.split(' ') : args, {cwd, bin: cwd, env});
    return {exitCode, stdout, stderr};
  };
  return Object.assign(run, {cwd});
}

export const succeeds = (stdout, stderr = '') => ({exitCode: 0, stdout, stderr});
export const fails = (stderr, exitCode = 2) => ({exitCode, stdout: '', stderr});
