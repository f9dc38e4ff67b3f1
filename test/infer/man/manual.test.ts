import {execFileSync} from 'node:child_process';
import {afterEach, expect, test, vi} from 'vitest';
import {Manual} from '../../../src/infer/man/manual.ts';
import {pageFolders} from '../../../src/infer/man/roots.ts';
import {toolSummaries, toolSummary} from '../../../src/infer/man/summaries.ts';
import {scratch} from '../../helpers/scratch.ts';
import {flagsIn, infer, installPages, manPage, namesIn, putOnPath} from '../pages.ts';

afterEach(() => vi.unstubAllEnvs());

const PAGE = manPage('foo', 'foo [OPTIONS] COMMAND', {'--all': 'All.'});
const installFoo = () => putOnPath(scratch({foo: '#!/bin/sh\n'}));

test.each([
  ['plain', {'foo.1': PAGE}],
  ['gzipped', {'foo.1.gz': PAGE}],
  ['with a suffix', {'foo.1ssl.gz': PAGE}],
  ['linked by .so', {'foo.1': '.so man1/real.1\n', 'real.1.gz': PAGE}],
  ['packed by xz', {'foo.1.xz': execFileSync('xz', {input: PAGE})}],
  ['saved with CRLF', {'foo.1': PAGE.replaceAll('\n', '\r\n')}],
])('finds a page that is %s', async (_, pages) => {
  installFoo();
  installPages(pages);
  expect(await infer('foo')).toMatchObject({sources: ['man'], spec: {options: [{flags: ['--all']}]}});
});

test.each([
  ['links in a loop', {'foo.1': '.so man1/foo.1\n'}],
  ['is cut short', {'foo.1': Buffer.from([0x1f, 0x8b, 8, 0])}],
])('passes over a page that %s', async (_, pages) => {
  installFoo();
  installPages(pages);
  expect((await infer('foo')).sources).toEqual([]);
});

test('finds the page installed beside a tool, unless MANPATH replaces the usual places', async () => {
  const prefix = scratch({'bin/foo': '#!/bin/sh\n', 'share/man/man1/foo.1': PAGE});
  const flagsWith = async (manPath) => {
    vi.stubEnv('MANPATH', manPath);
    return flagsIn((await infer(`${prefix}/bin/foo`)).spec);
  };
  expect([await flagsWith(''), await flagsWith('/nowhere:'), await flagsWith('/nowhere')]).toEqual([
    ['--all'],
    ['--all'],
    [],
  ]);
});

test.each([
  ['section 1 of a later place before section 8', ['a/man8/foo.8', 'b/man1/foo.1']],
  ['a packed page of an earlier place', ['a/man1/foo.1.xz', 'b/man1/foo.1']],
])('takes the same page as man: %s', (_, files) => {
  const folder = scratch(
    Object.fromEntries(files.map((file) => [file, file.endsWith('xz') ? execFileSync('xz', {input: PAGE}) : PAGE])),
  );
  vi.stubEnv('MANPATH', `${folder}/a:${folder}/b`);
  expect(new Manual(pageFolders()).find('foo')).toBe(execFileSync('man', ['-w', 'foo'], {encoding: 'utf8'}).trim());
});

test.each([
  ['~/.manpath', (pages) => vi.stubEnv('HOME', scratch({'.manpath': `MANDATORY_MANPATH ${pages}\n`}))],
  ['xcode-select', (pages) => putOnPath(scratch({'xcode-select': `#!/bin/sh\necho ${pages}\n`}))],
])('searches the places that %s names', async (_, name) => {
  installFoo();
  vi.stubEnv('MANPATH', '');
  name(scratch({'man1/foo.1': PAGE}));
  expect((await infer('foo')).sources).toEqual(['man']);
});

test('foo-bar.1 is the subcommand bar only if its synopsis is foo bar', async () => {
  installFoo();
  installPages({
    'foo.1': PAGE,
    'foo-bar.1': manPage('foo-bar', '.B foo bar\n[OPTIONS] FILE', {'--deep': 'Deep.'}),
    'foo-agent.1': manPage('foo-agent', 'foo-agent [OPTIONS]'),
  });
  const {spec} = await infer('foo');
  expect(spec.commands).toEqual([{name: 'bar', description: 'about foo-bar', extends: 'inferred'}]);
  expect(spec.syntax.globalOptions).toBe(false);
  expect((await infer('foo bar')).spec).toMatchObject({
    name: 'bar',
    options: [{flags: ['--deep']}],
    operands: [{name: 'FILE'}],
  });
});

test('subcommand pages count without a page for the tool', async () => {
  installFoo();
  installPages({'foo-bar.1': manPage('foo-bar', 'foo bar')});
  expect(namesIn((await infer('foo')).spec)).toEqual(['bar']);
});

test('gives the summary of one page', () => {
  installPages({'foo.1.gz': PAGE});
  expect([toolSummary('foo'), toolSummary('bar')]).toEqual(['about foo', undefined]);
});

test('gives the summaries of tools in the index, and none without apropos', async () => {
  const index = 'foo (1)   - Does it\nopen (2) - A call\nzap, unzap(8) - Zaps';
  installPages();
  vi.stubEnv('PATH', scratch({apropos: `#!/bin/sh\necho '${index}'\n`}));
  expect(Object.fromEntries(await toolSummaries())).toEqual({foo: 'Does it', zap: 'Zaps', unzap: 'Zaps'});
  installPages();
  vi.stubEnv('PATH', scratch());
  expect((await toolSummaries()).size).toBe(0);
});
