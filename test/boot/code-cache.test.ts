import {mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync} from 'node:fs';
import {Script} from 'node:vm';
import {expect, test, vi} from 'vitest';
import {CodeCache} from '../../src/boot/code-cache.ts';
import {inHome} from '../helpers/shell.ts';

const SOURCE = '6 * 7';
const folder = () => inHome('.cache/optui/code');
const store = (build) => new CodeCache(build).write(new Map([['pack', new Script(SOURCE)]]));

test('code comes back for the same build only', () => {
  store('one');
  const code = new CodeCache('one').read('pack');
  const script = new Script(SOURCE, {cachedData: code});
  expect([script.cachedDataRejected, script.runInThisContext()]).toEqual([false, 42]);
  expect(new CodeCache('two').read('pack')).toBeUndefined();
});

test('a change to any one byte is noticed', () => {
  store('one');
  const file = `${folder()}/${readdirSync(folder())[0]}/pack`;
  const good = readFileSync(file);
  for (const at of good.keys()) {
    writeFileSync(file, good.with(at, good[at] ^ 1));
    expect(new CodeCache('one').read('pack')).toBeUndefined();
  }
});

test("another user's cache is neither read nor written, as under sudo", () => {
  store('one');
  const getuid = vi.spyOn(process, 'getuid').mockReturnValue(process.getuid() + 1);
  const [found] = [new CodeCache('one').read('pack'), store('two')];
  getuid.mockRestore();
  expect([found, readdirSync(folder()).length]).toEqual([undefined, 1]);
});

test('the code of old builds is removed', () => {
  for (const age of [1, 2, 3, 4]) {
    mkdirSync(`${folder()}/old${age}`, {recursive: true});
    utimesSync(`${folder()}/old${age}`, 1000 - age, 1000 - age);
  }
  store('new');
  expect(readdirSync(folder())).toEqual([expect.stringContaining('new'), 'old1', 'old2']);
});
