import {spawnSync} from 'node:child_process';
import {readdirSync, readFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {readScript} from '../../../src/infer/script/read.ts';
import {readSpecFile} from '../../../src/spec/read.ts';
import {scratch} from '../../helpers/scratch.ts';
import {optionOf, shapes} from './summary.ts';

const BACKUP = fileURLToPath(new URL('../../../examples/backup', import.meta.url));

test('the example script has the options that the spec beside it lists', () => {
  const found = readScript(readFileSync(BACKUP, 'utf8'), 'backup');
  expect(shapes(found)).toBe(shapes(readSpecFile(`${BACKUP}.optui.yaml`)));
  expect(optionOf(found, '--to').value).toMatchObject({type: 'directory', default: 'backups'});
  expect(optionOf(found, '--stamp').value.choices).toEqual(['day', 'minute']);
});

test('it copies, and replaces a copy only when forced', () => {
  const cwd = scratch({'a b': 'new', '-n': '', 'to/a b': 'old'});
  const run = (...args) => spawnSync(BACKUP, ['--to', 'to', ...args], {cwd}).status;
  const copy = () => readFileSync(`${cwd}/to/a b`, 'utf8');
  expect([run('-n', '-f', 'a b'), copy()]).toEqual([0, 'old']);
  expect([run('--', '-n', 'a b'), copy()]).toEqual([1, 'old']);
  expect([run('--force', 'a b'), copy()]).toEqual([0, 'new']);
  expect(readdirSync(`${cwd}/to`)).toEqual(['-n', 'a b']);
});
