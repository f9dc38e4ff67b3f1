import {spawnSync} from 'node:child_process';
import {join} from 'node:path';
import {readSpecFile} from '../../src/spec/read.ts';
import {scratch} from '../helpers/scratch.ts';

export const bundled = (tool) => readSpecFile(join(import.meta.dirname, '../../specs', `${tool}.yaml`));

/** Runs the installed tool in a folder of its own. */
export function run([tool, ...args], cwd = scratch({a: 'a\n'})) {
  const env = {PATH: process.env.PATH, LC_ALL: 'C'};
  return spawnSync(tool, args, {cwd, env, input: '', encoding: 'utf8'});
}
