import {execFileSync, spawnSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import {lstatSync, readdirSync, readFileSync, readlinkSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {scratch} from '../helpers/scratch.ts';

const INPUT = 'one -two\nthree  feet\n';
const DATE = '2020-01-02T03:04:05Z';

/** Gives a function that runs a command in a new copy of fixture.sh's folder, and says all that came of it. */
export function workshop() {
  const [original, home] = [scratch(), scratch()];
  const cwd = join(scratch(), 'work');
  const person = ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries({NAME: 'Ann', EMAIL: 'ann@example.com', DATE}).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  );
  const env = {PATH: process.env.PATH, LANG: 'C.UTF-8', TZ: 'UTC', HOME: home, ...Object.fromEntries(person)};
  execFileSync('sh', [join(import.meta.dirname, 'fixture.sh')], {cwd: original, env});

  return ([file, ...args]) => {
    rmSync(cwd, {recursive: true, force: true});
    execFileSync('cp', ['-a', original, cwd]);
    const run = spawnSync(file, args, {cwd, env, input: INPUT, encoding: 'latin1', timeout: 30_000});
    // Many commands end without reading their input.
    if (run.error && run.error.code !== 'EPIPE') throw run.error;
    return {status: run.status, stdout: run.stdout, stderr: run.stderr, files: filesIn(cwd)};
  };
}

function filesIn(folder) {
  // Git's index holds inode numbers.
  const names = readdirSync(folder, {recursive: true}).filter((name) => !name.endsWith('.git/index'));
  return Object.fromEntries(names.map((name) => [name, describe(join(folder, name))]));
}

function describe(path) {
  const stats = lstatSync(path);
  if (stats.isSymbolicLink()) return `-> ${readlinkSync(path)}`;
  const hash = stats.isFile() ? createHash('sha1').update(contentOf(path)).digest('hex') : '';
  return `${stats.mode.toString(8)} ${hash}`;
}

/** A zip archive records when its files were last read, so its listing stands for it. */
const contentOf = (path) => (path.endsWith('.zip') ? spawnSync('unzip', ['-v', path]).stdout : readFileSync(path));
