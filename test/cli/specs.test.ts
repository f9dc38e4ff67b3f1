import {existsSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {trust} from '../../src/store/trust.ts';
import {fails, folderWith, succeeds} from './fixture.ts';

const described = (description) => `name: t\ndescription: ${description}`;

test('each place for a spec hides those after it', async () => {
  const places = ['t.optui.yaml', '.optui/specs/t.yaml', 'config/optui/specs/t.yaml', 'etc/specs/t.json'];
  const optui = folderWith(Object.fromEntries(['given', ...places].map((place) => [place, described(place)])));
  const env = {XDG_CONFIG_HOME: `${optui.cwd}/config`, OPTUI_SYSTEM_DIR: `${optui.cwd}/etc`};
  const found = (own = '') => JSON.parse(optui(`${own}--dump-spec --json t`, env).stdout).description;
  await trust(`${optui.cwd}/${places[1]}`, readFileSync(`${optui.cwd}/${places[1]}`));
  expect(found('--spec given ')).toBe('given');
  for (const place of places) {
    expect(found()).toBe(place);
    rmSync(`${optui.cwd}/${place}`);
  }
  expect(found()).toBeUndefined();
});

test('a written spec hides the bundled one, and a broken one harms no other tool', () => {
  const optui = folderWith({'etc/specs/tar.yaml': described('Ours'), 'etc/specs/grep.yaml': 'name: [grep'});
  const env = {OPTUI_SYSTEM_DIR: 'etc'};
  expect(optui('-y -p tar', env)).toEqual(succeeds('tar'));
  expect(optui('-y -p grep x', env)).toEqual(fails(expect.stringMatching(/^etc\/specs\/grep.yaml:1:\d+: .*$/)));
  expect(optui('-y -p ls -la', env)).toEqual(succeeds('ls -l -a'));
});

test('a spec in the current folder is skipped until its exact content is trusted', async () => {
  const optui = folderWith({'.optui/specs/t.yaml': described('Seen')});
  await trust(`${optui.cwd}/.optui/specs/t.yaml`, Buffer.from(described('Seen')));
  writeFileSync(`${optui.cwd}/.optui/specs/t.yaml`, described('Changed'));
  const {stdout, stderr} = optui('--dump-spec t');
  expect(stdout).not.toContain('Changed');
  expect(stderr).toContain('is not trusted');
});

test.each([
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a spec saved with %s', (_, save) => {
  const optui = folderWith({'t.optui.yaml': save('name: t\noptions:\n  - {flags: [-a], value: {choices: [café]}}\n')});
  expect(optui('-y --json t -a café').stdout).toContain('["t","-a","café"]');
});

test('a file past the size limit is refused', () => {
  expect(folderWith()('-y --spec /dev/zero t')).toEqual(fails(expect.stringContaining('larger than the limit')));
});

test('a name of several words is a title unless the command line bears it out', () => {
  const optui = folderWith({spec: 'name: My tool\noptions: [{flags: -a}, {flags: -b}]'});
  expect(optui('-y -p --spec spec t -ab')).toEqual(succeeds('t -a -b'));
});

test('a written spec extends the inferred one', () => {
  const optui = folderWith({
    script: '#!/bin/sh\nwhile getopts ab: opt; do :; done\n',
    'script.optui.yaml': 'name: script\nextends: inferred\noptions: [{flags: [-b], value: {choices: [x]}}]',
  });
  expect(optui('-y -p script -ab x')).toEqual(succeeds('script -a -b x'));
  expect(optui('-y -p script -ab y')).toEqual(fails('optui: -b: expected x, found "y".'));
  expect(optui('-y -p --from script script -ab y')).toEqual(succeeds('script -a -b y'));
});

test("an unknown program's help is run only with --from help", () => {
  const optui = folderWith();
  const marker = `${optui.cwd}/ran`;
  const program = `require('fs').writeFileSync('${marker}', ''); console.log('Options:\\n  -a, --all  Everything');`;
  writeFileSync(`${optui.cwd}/t`, `#!/usr/bin/env -S node --\n${program}`);
  expect(optui('-y -p t --al')).toEqual(succeeds('t --al'));
  expect(optui('--dump-spec t').stderr).toContain('--from help');
  expect(existsSync(marker)).toBe(false);
  expect(optui('--from help --usage t').stdout).toContain('-a, --all');
});
