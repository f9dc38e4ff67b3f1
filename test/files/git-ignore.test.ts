import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {listed, numbered, open, pathsOf, tree} from './trees.ts';

const git = (cwd, ...args) => execFileSync('git', args, {cwd, encoding: 'utf8', stdio: 'pipe'});

function repository() {
  const names = 'a.log A.LOG keep.log top private build/x src/top src/b.log src/c.tmp src/build/y src/build/z.log';
  const folder = tree([
    ...names.split(' '),
    'src/deep/d.tmp',
    'src/deep/gen/e',
    'src/private',
    'lib/build',
    'lib/f.tmp',
  ]);
  git(folder, 'init', '--quiet');
  writeFileSync(join(folder, '.gitignore'), '\ufeff*.log\r\n!keep.log\r\n/top\r\nbuild/\r\nsrc/deep/gen\r\n');
  writeFileSync(join(folder, 'src/.gitignore'), '# a comment\n*.tmp\n!b.log\n!build/\n');
  writeFileSync(join(folder, '.git/info/exclude'), 'private\n');
  return folder;
}

test.each(['.', 'src', 'src/deep', 'src/build'])('shows in %s the files that git shows', async (below) => {
  const folder = join(repository(), below);
  const {top} = await open(folder, {hidden: true}).ask();
  const untracked = git(folder, 'ls-files', '-z', '--others', '--exclude-standard').split('\0').slice(0, -1);
  expect(pathsOf(top.filter(({isFolder}) => !isFolder)).sort()).toEqual(untracked.sort());
});

test('shows ignored files and .git on request', async () => {
  const paths = await listed(repository(), {hidden: true, ignored: true});
  expect(paths).toEqual(expect.arrayContaining(['a.log', 'build/x', '.git/HEAD']));
});

test('shows what is in an ignored folder that was opened', async () => {
  expect(await listed(join(repository(), 'build'))).toEqual(['x']);
});

test('rules stop at the top of a repository', async () => {
  const folder = scratch({'.gitignore': '*.log', 'a.log': '', 'inner/.git/': '', 'inner/b.log': '', 'plain/c.log': ''});
  expect(await listed(folder)).toEqual(['inner', 'plain', 'inner/b.log']);
  expect(await listed(join(folder, 'plain'))).toEqual(['c.log']);
});

test('finds the ignore file of a large folder', async () => {
  const folder = tree([...numbered(6000, 'a-rather-long-name-'), 'kept']);
  writeFileSync(join(folder, '.gitignore'), '*.log');
  expect(await listed(folder)).toEqual(['kept']);
});

test('passes over an ignore file that is a pipe, and a huge rule', async () => {
  const folder = scratch({'.gitignore': `${'a*'.repeat(50_000)}\nb`, b: '', 'd/c': ''});
  execFileSync('mkfifo', [join(folder, 'd/.gitignore')]);
  expect(await listed(folder)).toEqual(['d', 'd/c']);
});
