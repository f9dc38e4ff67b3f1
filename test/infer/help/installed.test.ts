import {spawnSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {readHelp} from '../../../src/infer/help/read.ts';
import {brief} from '../entry/brief.ts';

function readInstalled(command, ...args) {
  const {stdout, stderr} = spawnSync(command[0], [...command.slice(1), ...args], {encoding: 'utf8'});
  return readHelp(stdout + stderr, command);
}

test.each([
  [['ls'], '--help', ['-a,--all', '-p', '-F', '--classify[=WHEN]', '-I,--ignore=PATTERN']],
  [['sed'], '--help', ['-i,--in-place[=SUFFIX]', '-e,--expression=script']],
  [['dd'], '--help', ['if==FILE', 'count==N']],
  [['tar'], '--help', ['-f,--file=ARCHIVE', '-x,--extract,--get']],
  [['node'], '--help', ['-c,--check', '-e,--eval=']],
])('the installed %j', (command, flag, expected) => {
  expect(brief(readInstalled(command, flag).options).split('; ')).toEqual(expect.arrayContaining(expected));
});

test('timeout reads no options after its command', () => {
  expect(readInstalled(['timeout'], '--help').syntax.optionsFirst).toBe(true);
});

test('git lists its subcommands', () => {
  expect(readInstalled(['git'], '--help').commands.map(({name}) => name)).toEqual(
    expect.arrayContaining(['clone', 'commit', 'push']),
  );
});
