import {spawnSync} from 'node:child_process';
import {closeSync, openSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {quotingWarning} from '../../src/shell/quote.ts';
import {decodeBytes, encodeBytes} from '../../src/text/bytes.ts';
import {fromConda} from '../helpers/conda.ts';
import {scratch} from '../helpers/scratch.ts';

/** Each reads its commands from stdin, or from a file with `extension`. The interactive ones expand history as they do at a prompt. */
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
  ...fromConda({name: 'fish 4', dialect: 'fish', argv: ['fish', '--no-config']}),
  ...fromConda({name: 'pwsh', dialect: 'powershell', argv: ['pwsh', '-NoProfile', '-File'], extension: '.ps1'}),
  ...fromConda({name: 'nu', dialect: 'nu', argv: ['nu', '--no-config-file'], extension: '.nu'}),
].map((shell) => ({name: shell.argv.join(' '), ...shell}));

/** A folder in which a stray glob finds something, with a program that prints its arguments. */
export function folderWithShow(files = {}) {
  return scratch({a: '', b: '', show: '#!/bin/sh\nprintf \'%s\\0\' "$#" "$@"\n', ...files});
}

export function runShell({argv, extension}, script, {cwd = folderWithShow(), env = {}} = {}) {
  // A file, since fish 3.6 takes the socket that Node would give it for a folder.
  const name = `script${extension ?? ''}`;
  const file = join(scratch({[name]: encodeBytes(`${script}\n`)}), name);
  const input = openSync(extension ? '/dev/null' : file);
  const {stdout, stderr, status, error} = spawnSync(argv[0], [...argv.slice(1), ...(extension ? [file] : [])], {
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
  ...['--%', '...', '+=', 'o>', "r#'", '1kb', '0x1', 'e3', 'and', 'null', '$true'],
];

/** Whether a line for `dialect` can give a program `word`. */
export const canPass = (dialect) => (word) => !quotingWarning([word], dialect);

/** Any argument: rich in what shells treat specially, and in the form that `decodeBytes` gives. */
export const anyWord = fc
  .array(fc.constantFrom(...PIECES), {maxLength: 7})
  .map((pieces) => decodeBytes(encodeBytes(pieces.join(''))));
