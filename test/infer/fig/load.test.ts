import {readdirSync} from 'node:fs';
import {expect, test} from 'vitest';
import {loadFig, unpackFig} from '../../../src/infer/fig-data.ts';
import {checkSpec} from '../../../src/spec/check.ts';
import {parseSpec} from '../../../src/spec/read.ts';
import {specSchema} from '../../../src/spec/schema.ts';
import {specToYaml} from '../../../src/spec/to-yaml.ts';
import {packageFile, readBuilt} from '../../../src/system/built.ts';

const optionOf = (spec, flag) => spec.options.find(({flags}) => flags.includes(flag));

test('gives one level, with its subcommands as stubs', () => {
  const git = loadFig(['git']);
  expect(git.syntax).toEqual({abbreviations: false, globalOptions: false});
  expect(git.commands).toContainEqual({name: 'commit', description: expect.any(String), extends: 'inferred'});
  expect(optionOf(git, '-C').value.type).toBe('directory');
  expect(optionOf(loadFig(['git', 'commit']), '-m').value).toBeDefined();
  expect(optionOf(loadFig(['git', 'remote', 'add']), '-f')).toBeDefined();
});

test('finds a subcommand by an alias, in another spec, and in the newest of several versions', () => {
  expect(loadFig(['npm', 'i']).name).toBe('install');
  expect(optionOf(loadFig(['dotnet', 'build']), '--configuration')).toBeDefined();
  expect(loadFig(['infracost']).commands.length).toBeGreaterThan(0);
});

test.each([[[]], [['no-such-tool']], [['git', 'no-such']], [['aws']], [['../fig/git']], [['/bin/ls']], [['a\0']]])(
  'has nothing for %j',
  (command) => expect(loadFig(command)).toBeUndefined(),
);

test('every level of every tool is a valid spec', () => {
  const files = readdirSync(packageFile('dist/fig')).filter((name) => name !== 'LICENSE');
  const levels = ({commands = [], ...level}) => [level, ...commands.flatMap(levels)];
  const faulty = files.filter((file) => {
    const spec = unpackFig(readBuilt(`fig/${file}`));
    return !specSchema.safeParse(spec).success || [spec, ...levels(spec)].some((each) => checkSpec(each).length > 0);
  });
  expect(files.length).toBeGreaterThan(700);
  expect(faulty).toEqual([]);
});

test.each(['curl', 'git', 'tar', 'dd', 'find'])('the dump of %s reads back', (tool) => {
  const spec = loadFig([tool]);
  expect(parseSpec(specToYaml(spec, tool), 'dump.yaml')).toEqual(spec);
});

test('the licence goes with the data', () => {
  expect(readBuilt('fig/LICENSE').toString()).toMatch(/@withfig\/autocomplete \d.*MIT License/s);
});
