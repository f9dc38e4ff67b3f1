import {execFileSync} from 'node:child_process';
import {symlinkSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test, vi} from 'vitest';
import {expandGlob, isGlob} from '../../src/files/glob.ts';
import {UserError} from '../../src/system/error.ts';
import {LIMITS} from '../../src/system/limits.ts';
import {decodeBytes} from '../../src/text/bytes.ts';
import {numbered, tree} from './trees.ts';

const ODD = ['a (1).log', '\nb.log', 'raw\udcff.log', '😀', '[a]', 'a*', '-', ']', '!'];
const folder = tree(['a', 'ab', 'B', 'a.log', '.h.log', 'd/a.log', 'd/e/b.log', 'd/e/c.txt', '.g/a.log', ...ODD]);

function byBash(pattern) {
  const script = `for path in "$PWD"/${pattern}; do [[ -e $path ]] && printf '%s\\0' "\${path#"$PWD"/}"; done; :`;
  const output = execFileSync('bash', ['-O', 'globstar', '-O', 'nullglob', '-c', script], {cwd: folder});
  return [...new Set(decodeBytes(output).split('\0').slice(0, -1))].sort();
}

const byUs = async (pattern) => (await expandGlob(`${folder}/${pattern}`)).map((path) => path.slice(folder.length + 1));

test.each([
  ...['*.log', '.*.log', '?', '*/', '*/*.log', '**/*.log', 'd/**/*', '*/e/c.txt', '*/missing', 'd/../a*', './a?'],
  ...['a\\ \\(1\\)*', '[!a]', '[a-b]*', '[[:upper:]]', '[]a]', '[a-]', '\\[a]*', '[z-a]', '{a,d/e/}*.{log,txt}', 'no*'],
])('%s gives what bash gives', async (pattern) => {
  expect(await byUs(pattern)).toEqual(byBash(pattern));
});

test('any pattern gives what bash gives', async () => {
  const piece = fc.constantFrom('a', 'b', '*', '?', '[ab]', '[!a]', '[]-]', '.log', '\\*', '*/', 'd/', '**/?');
  const patterns = fc.string({unit: piece, minLength: 1, maxLength: 4});
  const agrees = async (pattern) => {
    expect(await byUs(pattern)).toEqual(byBash(pattern));
  };
  // For `d/**` bash also gives `d/` itself, which would hand a tool every file twice.
  const compared = patterns.filter((pattern) => isGlob(pattern) && !pattern.endsWith('**'));
  await fc.assert(fc.asyncProperty(compared, agrees));
});

test('reads ~ and survives a link loop', async () => {
  process.env.HOME = tree(['d/a.log']);
  symlinkSync('..', join(process.env.HOME, 'd/up'));
  expect(await expandGlob('~/**/*.log')).toEqual([join(process.env.HOME, 'd/a.log')]);
});

test('refuses to give a part of the matches', async () => {
  const limit = vi.spyOn(LIMITS, 'pickerEntries', 'get').mockReturnValue(10);
  await expect(expandGlob(`${tree(numbered(11))}/*`)).rejects.toThrow(UserError);
  limit.mockRestore();
});

test('tells a pattern from a name', () => {
  expect(['*.log', 'a?', 'a[12]', 'a', 'a[', '[]', 'a\\*', '[a/b]', ''].filter(isGlob)).toEqual([
    '*.log',
    'a?',
    'a[12]',
  ]);
});
