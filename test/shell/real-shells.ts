import {spawnSync} from 'node:child_process';
import {closeSync, openSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {decodeBytes, encodeBytes} from '../../src/text/bytes.ts';
import {scratch} from '../helpers/scratch.ts';

/** Each reads its commands from stdin. The interactive ones expand history as they do at a prompt. */
export const SHELLS = [
  {dialect: 'sh', argv: ['dash']},
  {dialect: 'sh', argv: ['bash', '--posix', '--norc', '--noediting', '-i']},
  {dialect: 'bash', argv: ['bash']},
  {dialect: 'bash', argv: ['bash', '--norc', '--noediting', '-i']},
  {dialect: 'zsh', argv: ['zsh', '-f']},
  {dialect: 'zsh', argv: ['zsh', '-f', '-i', '+Z', '--extendedglob', '--magicequalsubst', '--rcquotes']},
  {dialect: 'ksh', argv: ['ksh']},
  {dialect: 'fish', argv: ['fish', '--no-config']},
  {dialect: 'tcsh', argv: ['tcsh', '-f']},
].map((shell) => ({...shell, name: shell.argv.join(' ')}));

/** A folder in which a stray glob finds something, with a program that prints its arguments. */
export function folderWithShow(files = {}) {
  return scratch({a: '', b: '', show: '#!/bin/sh\nprintf \'%s\\0\' "$#" "$@"\n', ...files});
}

export function runShell(argv, script, {cwd = folderWithShow(), env = {}} = {}) {
  // A file, since fish 3.6 takes the socket that Node would give it for a folder.
  const input = openSync(join(scratch({script: encodeBytes(`${script}\n`)}), 'script'));
  const {stdout, stderr, status, error} = spawnSync(argv[0], argv.slice(1), {
    stdio: [input, 'pipe', 'pipe'],
    cwd,
    env: {...process.env, PATH: `${cwd}:${process.env.PATH}`, ...env},
    // Without a terminal of its own, an interactive shell would read the user's.
    detached: true,
    maxBuffer: 2 ** 28,
  });
  closeSync(input);
  if (error) throw error;
  return {stdout: decodeBytes(stdout), stderr: decodeBytes(stderr), status};
}

/** The argument lists that the calls of `show` printed. */
export function shown(stdout) {
  const fields = stdout.split('\0').slice(0, -1);
  const calls = [];
  while (fields.length > 0) calls.push(fields.splice(0, Number(fields.shift())));
  return calls;
}

const PIECES = [
  ...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~aabn017',
  ...'\n\n\t\r\x01\x1b\x7f\x85\xa0é日😀\u202e\u200b\u3000\u2019\u201c\u2013\uf600\ufdd0\ufffd\u{e0041}',
  ...['\udcff', '\udc81', '\udce6', '--', '{}', '!!', '%self', '$HOME', 'A=', '..', 'ls'],
];

/** Any argument: rich in what shells treat specially, and in the form that `decodeBytes` gives. */
export const anyWord = fc
  .array(fc.constantFrom(...PIECES), {maxLength: 7})
  .map((pieces) => decodeBytes(encodeBytes(pieces.join(''))));
