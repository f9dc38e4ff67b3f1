import {symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {completePath} from '../../src/files/complete.ts';
import {numbered, tree} from './trees.ts';

test.each([
  ['~/', 'file', ['~/a b', '~/ab/', '~/link/', '~/new\nline', '~/raw\udcff/']],
  ['~/a', 'path', ['~/a b', '~/ab/']],
  ['~/', 'directory', ['~/ab/', '~/link/', '~/raw\udcff/']],
  ['~/.', 'file', ['~/.dot']],
  ['~/raw\udcff/', 'file', ['~/raw\udcff/x']],
  ['~/ab/..', 'file', ['~/ab/../']],
  ['~', 'file', ['~/']],
  ['~/missing/', 'file', []],
  ['~/a b/', 'file', []],
  ['~/\0/', 'file', []],
])('completes %j as a %s', (typed, kind, expected) => {
  process.env.HOME = tree(['a b', 'ab/c', '.dot', 'new\nline', 'raw\udcff/x']);
  symlinkSync('ab', join(process.env.HOME, 'link'));
  expect(completePath(typed, kind)).toEqual(expected);
});

test('completes in the working folder', () => {
  expect(completePath('package.j', 'file')).toEqual(['package.json']);
});

test('notices a new file in a large folder', async () => {
  const folder = tree(numbered(600));
  expect(completePath(`${folder}/file-59`, 'file')).toHaveLength(11);
  let made = 0;
  const addAndComplete = () => {
    writeFileSync(join(folder, `new-${made++}`), '');
    return completePath(`${folder}/new-0`, 'file');
  };
  await expect.poll(addAndComplete).toEqual([`${folder}/new-0`]);
});
