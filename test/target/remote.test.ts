import {symlinkSync, utimesSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {completePath} from '../../src/files/complete.ts';
import {expandGlob} from '../../src/files/glob.ts';
import {quoteLine} from '../../src/shell/quote.ts';
import {capture} from '../../src/system/capture.ts';
import {which} from '../../src/system/which.ts';
import {localTarget} from '../../src/target/local.ts';
import {remoteTarget} from '../../src/target/remote.ts';
import {tree} from '../files/trees.ts';
import {scratch} from '../helpers/scratch.ts';

const NAMES = ['a b.txt', '-n', '.dot', 'new\nline', 'raw\udcff', '(', '*', 'sub/deep/c.log', 'sub/d.log'];

const targetThrough = (command) => remoteTarget({host: {name: 'far'}, command, run: (argv) => capture(command(argv))});

function busyBoxPath() {
  const bin = scratch();
  for (const name of ['sh', 'find', 'cat', 'env', 'printf']) symlinkSync(which('busybox'), `${bin}/${name}`);
  return bin;
}

// A real shell with another folder, HOME and PATH, whose start-up prints a greeting. The journeys go through sshd.
describe.each([
  ['GNU tools', () => process.env.PATH],
  ['BusyBox', busyBoxPath],
])('a machine with %s', (kind, pathOf) => {
  function connect() {
    const folder = tree(NAMES);
    symlinkSync('sub', `${folder}/link`);
    symlinkSync('nowhere', `${folder}/gone`);
    const setUp = `echo Welcome; cd ${folder}; export HOME=${folder}/sub WORD='a b' PATH=${quoteLine([pathOf()], 'sh')}`;
    return {folder, target: targetThrough((argv) => ['/bin/sh', '-c', `${setUp}; ${quoteLine(argv, 'sh')}`])};
  }
  const sorted = (entries) => entries.toSorted((a, b) => (a.path < b.path ? -1 : 1));

  test('lists what this machine lists', async () => {
    const {folder, target} = connect();
    const limits = {depth: 9, most: 99};
    const listed = sorted(await target.listFolder('.', limits));
    expect(listed).toEqual(sorted(await localTarget.listFolder(folder, limits)));
    expect(listed).toHaveLength(NAMES.length + 4);
    await expect(target.listFolder('missing', limits)).rejects.toThrow('Cannot read missing: ');
  });

  test('tells what a path is', async () => {
    const {folder, target} = connect();
    utimesSync(`${folder}/-n`, 5, 5);
    const details = await target.stat(['-n', 'link/', 'gone', 'missing', '/dev/null', 'raw\udcff', '(', '/']);
    const kinds = ['file', 'directory', undefined, undefined, 'other', 'file', 'file', 'directory'];
    expect(details.map((each) => each?.kind)).toEqual(kinds);
    expect(details[0].modified).toBe(kind === 'BusyBox' ? 0 : 5000);
  });

  test('completes and expands paths there', async () => {
    const {folder, target} = connect();
    expect(completePath('~/d', 'file', undefined, target.disk)).toEqual(['~/d.log', '~/deep/']);
    expect(await expandGlob('**/*.log', undefined, target.disk)).toEqual(['sub/d.log', 'sub/deep/c.log']);
    expect(target.disk.workingFolder()).toBe(folder);
  });

  test('runs helpers, reads files, and finds programs and variables', async () => {
    const {folder, target} = connect();
    expect(await target.run(['printf', '%s', '$HOME; x'])).toMatchObject({status: 0, stdout: '$HOME; x'});
    expect(await target.readFile('-n')).toEqual(await localTarget.readFile(`${folder}/-n`));
    await expect(target.readFile('missing')).rejects.toThrow(/^Cannot read missing: no such file/i);
    expect(await target.which(['cat', 'cd', './-n'])).toEqual([expect.stringMatching(/\/cat$/), undefined, undefined]);
    expect(await target.environment()).toMatchObject({folder, variables: {WORD: 'a b'}});
  });
});

test('a host that does not answer is named, and its disk shows nothing', async () => {
  const target = targetThrough(() => ['sh', '-c', 'echo Connection refused >&2; exit 255']);
  await expect(target.which(['ls'])).rejects.toThrow('far did not answer: Connection refused.');
  await expect(target.listFolder('.', {depth: 1, most: 9})).rejects.toThrow('does not answer');
  expect(target.disk.stat('/')).toBeUndefined();
});
