import {copyFileSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import {afterEach, expect, test, vi} from 'vitest';
import {fitSpec} from '../../src/infer/fit.ts';
import {parseSpec, readSpecFile} from '../../src/spec/read.ts';
import {tidySpec} from '../../src/spec/tidy.ts';
import {which} from '../../src/system/which.ts';
import {scratch} from '../helpers/scratch.ts';
import {flagsIn, infer, installPages, putOnPath} from './pages.ts';

afterEach(() => vi.unstubAllEnvs());

const bundled = (name) => readSpecFile(`specs/${name}.yaml`);

test.each(['tar', 'ls', 'grep', 'find'])('GNU %s keeps its spec, with no man pages too', async (name) => {
  installPages();
  const spec = bundled(name);
  expect(flagsIn(await fitSpec(spec, which(name)))).toEqual(flagsIn(spec));
});

const INSTALLS = {
  link: (real, path) => symlinkSync(real, path),
  copy: (real, path) => copyFileSync(real, path),
  wrapper: (real, path, name) =>
    writeFileSync(path, `#!/bin/sh\nexec ${real}${real.endsWith('box') ? ` ${name}` : ''} "$@"\n`, {mode: 0o755}),
  'longer wrapper': (real, path) =>
    writeFileSync(path, `#!/bin/sh\nset -eu\nexport LC_ALL=C\n"${real}" \${1+"$@"}\n`, {mode: 0o755}),
};

test.each([
  ['link', 'bsdtar', 'tar', '--transform', '-c'],
  ['wrapper', 'bsdtar', 'tar', '--transform', '-c'],
  ['copy', 'bsdtar', 'tar', '--transform', undefined],
  ['link', 'busybox', 'ls', '--author', '-l'],
  ['link', 'busybox', 'find', '-printf', '-name'],
  ['copy', 'busybox', 'ls', '--author', undefined],
  ['copy', 'busybox', 'grep', '--perl-regexp', undefined],
  ['wrapper', 'busybox', 'ls', '--author', '-l'],
  ['longer wrapper', 'bsdtar', 'tar', '--transform', '-c'],
])('a %s of %s as %s is not offered %s', async (how, real, name, gnuOnly, own) => {
  const folder = scratch();
  INSTALLS[how](which(real), `${folder}/${name}`, name);
  putOnPath(folder);
  expect(await fitSpec(bundled(name), which(name))).toBeUndefined();
  const {spec, needsConsent} = await infer(name);
  expect(flagsIn(spec)).not.toContain(gnuOnly);
  expect(own ? flagsIn(spec).includes(own) : needsConsent).toBe(true);
});

test('a release that lacks an option loses it, and the rules and recipes that name it', async () => {
  const older = `${scratch()}/tar`;
  const program = readFileSync(which('tar'), 'latin1').replace(/exclude-vcs\0|zstd\0/g, (name) => name.toUpperCase());
  writeFileSync(older, program, 'latin1');
  const fitted = await fitSpec(bundled('tar'), older);
  expect(
    flagsIn(bundled('tar'))
      .filter((flag) => !flagsIn(fitted).includes(flag))
      .sort(),
  ).toEqual(['--exclude-vcs', '--zstd']);
  expect(fitted.recipes.length).toBeLessThan(bundled('tar').recipes.length);
  expect(parseSpec(JSON.stringify(tidySpec(fitted)), 'fitted.json').name).toBe('tar');
});

test('a script that gives no options keeps the spec', async () => {
  installPages();
  const spec = bundled('ls');
  expect(await fitSpec(spec, `${scratch({ls: '#!/bin/sh\necho 1\necho 2\n'})}/ls`)).toBe(spec);
});
