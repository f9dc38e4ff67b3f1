import {readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {
  deletePreset,
  findPreset,
  listPresets,
  presetNameProblem,
  renamePreset,
  savePreset,
} from '../../src/store/presets.ts';
import {configFolder} from '../../src/system/folders.ts';

const preset = (name, ...args) => ({name, command: {tool: 'tar', args, tail: [], secrets: ['--token']}});
const folder = () => `${configFolder()}/presets`;

test('saves, replaces, lists, renames and deletes', () => {
  for (const each of [preset('b', '1'), preset('a', '2'), preset('b', '3')]) savePreset(each);
  expect(listPresets()).toEqual([preset('a', '2'), preset('b', '3')]);
  expect(statSync(`${folder()}/a.json`).mode & 0o777).toBe(0o600);
  renamePreset('a', 'größe');
  deletePreset('b');
  expect(listPresets()).toEqual([preset('größe', '2')]);
});

test('renaming never overwrites', () => {
  savePreset(preset('a', '1'));
  savePreset(preset('b', '2'));
  expect(() => renamePreset('a', 'b')).toThrow('There is a preset @b already');
  renamePreset('a', 'a');
  expect(listPresets()).toEqual([preset('a', '1'), preset('b', '2')]);
});

test('a missing preset is named with a near one', () => {
  savePreset(preset('backup'));
  expect(() => deletePreset('bakcup')).toThrow('There is no preset @bakcup. Did you mean backup?');
});

test('a damaged preset spares the others, and is set aside when its name is used again', () => {
  savePreset(preset('good'));
  writeFileSync(`${folder()}/bad.json`, '{"version":1,"comm');
  expect(listPresets()).toEqual([preset('good')]);
  savePreset(preset('bad'));
  const aside = readdirSync(folder()).find((name) => name.includes('damaged'));
  expect(readFileSync(`${folder()}/${aside}`, 'utf8')).toBe('{"version":1,"comm');
  expect(listPresets()).toHaveLength(2);
});

test('a preset of a newer format is left alone', () => {
  savePreset(preset('a'));
  writeFileSync(`${folder()}/new.json`, '{"version":2}');
  expect(() => savePreset(preset('new'))).toThrow('a newer optui wrote it');
  expect(() => renamePreset('a', 'new')).toThrow('already');
  expect(readFileSync(`${folder()}/new.json`, 'utf8')).toBe('{"version":2}');
});

test.each(['', '../a', 'a/b', 'a b', '-a', '.a', 'a=b', 'a\x1b', 'a\u202e', 'x'.repeat(65)])(
  '%j is no name',
  (name) => {
    expect(() => savePreset(preset(name))).toThrow(presetNameProblem(name));
    expect(findPreset(name)).toBeUndefined();
  },
);
