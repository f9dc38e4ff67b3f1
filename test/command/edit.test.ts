import {expect, test} from 'vitest';
import {isLive} from '../../src/command/draft.ts';
import {dropSubcommand, enterSubcommand, setFreeWords, setOperand, setOption} from '../../src/command/edit.ts';
import {lastLevel, optionNamed} from '../../src/command/levels.ts';
import {parseWords} from '../../src/command/parse.ts';
import {markInferred} from '../../src/spec/overlay.ts';
import {built, bundled, draftOf, GIT, problemsIn, SHAPES, specOf} from './example.ts';

const SPECS = {
  shapes: SHAPES,
  git: GIT,
  tar: bundled('tar'),
  find: bundled('find'),
  grep: bundled('grep'),
  cat: specOf('operands: [{name: FILE, type: file, repeat: true}]'),
  posix: {...SHAPES, syntax: {optionsFirst: true}},
  detached: {...SHAPES, syntax: {attachedValues: false}},
  oneDash: {...SHAPES, syntax: {singleDashLong: true}},
  copy: specOf('operands: [{name: FROM, required: true, repeat: true}, {name: TO, required: true}]'),
};

const ON = [[]];

const set = (spec, draft, flag, occurrences, negated = false) =>
  setOption(spec, draft, optionNamed(lastLevel(spec, draft).chain, flag), occurrences, negated);

const fill = (spec, draft, name, values) =>
  setOperand(
    spec,
    draft,
    lastLevel(spec, draft).spec.operands.find((operand) => operand.name === name),
    values,
  );

test.each([
  // Placement and spelling
  ['shapes', '', '-a', ON, '--all'],
  ['shapes', 'x', '-a', ON, '--all x'],
  ['shapes', '-v x -n 1 y', '-a', ON, '-v x -n 1 --all y'],
  ['shapes', '-- -x', '-a', ON, '--all -- -x'],
  ['shapes', '-v x', '-v', [[], [], []], '-v -v -v x'],
  ['shapes', '-av', '-a', [], '-v'],
  ['posix', '-v x -n', '-a', ON, '-v --all x -n'],
  ['find', 'dir', '-name', [['*.log']], "dir -name '*.log'"],
  ['find', 'dir -print', '-empty', ON, 'dir -empty -print'],
  ['find', 'dir -empty', '-maxdepth', [['1']], 'dir -maxdepth 1 -empty'],
  ['find', 'dir -empty', '-L', ON, '-L dir -empty'],
  ['tar', 'czQf x', '-v', ON, 'czQf x --verbose'],
  ['git', 'log x', '-p', ON, 'log --patch x'],
  ['git', 'log -p', '-q', ON, '--quiet log -p'],
  // Values
  ['shapes', '', '--sep', [['']], "--sep ''"],
  ['shapes', "--sep ''", '--sep', [], ''],
  ['shapes', '', '--lines', [['0']], '--lines 0'],
  ['shapes', '', '--cache', [['false']], '--cache false'],
  ['shapes', '-sx', '--sep', [['y']], '-sy'],
  ['shapes', '-sx', '--sep', [['']], "-s ''"],
  ['oneDash', '-sx', '--sep', [['ep']], '-s ep'],
  ['shapes', '', '-i', ON, '--in-place'],
  ['shapes', '', '-i', [['.bak']], '--in-place=.bak'],
  ['shapes', '-i', '-i', [['.bak']], '-i.bak'],
  ['shapes', '-i', '-i', [['']], '--in-place='],
  ['shapes', '', '-D', [['a=1']], '-Da=1'],
  ['shapes', '', '-Wl,', [['-s']], '-Wl,-s'],
  ['shapes', '', 'if=', [['a']], 'if=a'],
  // Values that start with a dash
  ['shapes', '', '--sep', [['-x']], '--sep=-x'],
  ['shapes', '', '--file', [['-x']], '--file ./-x'],
  ['shapes', '', '--file', [['-']], '--file -'],
  ['detached', '', '--sep', [['-x']], '--sep -x'],
  ['find', '', '-mtime', [['-7']], '-mtime -7'],
  // Lists
  ['shapes', '', '-t', [['a'], ['b']], '-t a -t b'],
  ['shapes', '', '-c', [['a', 'b']], '-c a,b'],
  ['shapes', '', '-g', [['a', 'b']], '-g a b'],
  ['shapes', 'x', '-g', [['a', 'b']], '-g a b -- x'],
  ['shapes', '', '--any', [['a', 'b']], '--any a b'],
  ['shapes', 'x', '--any', ON, '--any -- x'],
  ['shapes', '', '--size', [['1', '2']], '--size 1 2'],
  ['shapes', '', '--exec', [['ls', '{}']], "--exec ls {} ';'"],
  ['shapes', '', '--exec', [['ls', '{}', '+']], '--exec ls {} +'],
  ['shapes', '-t a x -t b y', '-t', [['b'], ['a']], '-t b x -t a y'],
  ['tar', '-C a x -C b y', '-C', [['b']], 'x -C b y'],
])('%s: in "%s", %s set to %j gives %s', (name, typed, flag, occurrences, line) => {
  const spec = SPECS[name];
  expect(built(spec, set(spec, draftOf(spec, typed), flag, occurrences).draft)).toBe(line);
});

test.each([
  ['cat', '', 'FILE', ['a b.txt', 'c'], "'a b.txt' c"],
  ['cat', '', 'FILE', ['-n', '-'], './-n -'],
  ['cat', 'a b', 'FILE', [], ''],
  ['cat', '-- a', 'FILE', ['-n'], '-- -n'],
  ['grep', '-i', 'PATTERN', ['-v'], '-i -- -v'],
  ['grep', 'x f -i', 'PATTERN', ['-v'], '-i -- -v f'],
  ['shapes', '', 'WORD', ['if=x'], '-- if=x'],
  ['shapes', '', 'WORD', [''], "''"],
  ['posix', 'x', 'FILE', ['-n'], 'x ./-n'],
  ['find', '-L -empty', 'PATH', ['a', '!'], "-L a './!' -empty"],
  ['copy', 'a z', 'FROM', ['a', 'b'], 'a b z'],
  ['git', 'log', 'REV', ['-5'], 'log -- -5'],
])('%s: in "%s", %s set to %j gives %s', (name, typed, operand, values, line) => {
  const spec = SPECS[name];
  expect(built(spec, fill(spec, draftOf(spec, typed), operand, values))).toBe(line);
});

test.each([
  ['shapes', '--quiet -a', '--level', [['low']], '-a --level low', ['--quiet']],
  ['shapes', '--level low', '--quiet', ON, '--quiet', ['--level']],
  ['tar', '-czv', '-x', ON, '-z -v --extract', ['-c']],
])('%s: in "%s", setting %s unsets its rival and says so', (name, typed, flag, occurrences, line, gone) => {
  const spec = SPECS[name];
  const {draft, unset} = set(spec, draftOf(spec, typed), flag, occurrences);
  expect([built(spec, draft), unset.map((item) => item.flag)]).toEqual([line, gone]);
});

test('a guessed conflict unsets nothing', () => {
  const spec = markInferred(SHAPES);
  expect(set(spec, draftOf(spec, '--level low'), '--quiet', ON).unset).toEqual([]);
});

test('a negation takes the place of its switch', () => {
  expect(built(SHAPES, set(SHAPES, draftOf(SHAPES, '--verify -a'), '--verify', ON, true).draft)).toBe('--no-verify -a');
});

test('a value that a shell would expand is plain once it is replaced', () => {
  const draft = parseWords(SHAPES, [{text: '-n'}, {text: '$N', typed: '$N', live: true}]);
  expect(set(SHAPES, draft, '-n', [['5']]).draft.some(isLive)).toBe(false);
  expect(set(SHAPES, draft, '-n', [['$N']]).draft.some(isLive)).toBe(true);
});

test('a global option stays before the subcommand that is entered, and survives leaving it', () => {
  const entered = enterSubcommand(GIT, draftOf(GIT, '-C d'), GIT.commands[0]);
  expect(built(GIT, entered)).toBe('-C d log');
  expect(built(GIT, dropSubcommand(GIT, draftOf(GIT, '-C d log -p -q x')))).toBe('-C d -q');
  expect(built(GIT, enterSubcommand(GIT, draftOf(GIT, '-q lgo x'), GIT.commands[0]))).toBe('-q log');
});

test('free words go with the options', () => {
  const draft = setFreeWords(SHAPES, draftOf(SHAPES, '-a x'), [{text: '--new'}, {text: '1'}]);
  expect(built(SHAPES, draft)).toBe('-a --new 1 x');
});

test.each([
  ['-j', [['']], 'error: -j: its value is attached, so it cannot be empty.'],
  ['-c', [['a,b', 'c']], 'error: -c: value 1 would not be read as one item of this list.'],
  ['-g', [['a', '-x']], 'error: -g: value 2 would not be read as one item of this list.'],
  ['--sep', [['a\0']], 'error: --sep: a command line cannot hold a NUL character.'],
])('%s set to %j cannot be written, and says so', (flag, occurrences, problem) => {
  expect(problemsIn(SHAPES, set(SHAPES, [], flag, occurrences).draft)).toEqual([problem]);
});

test('an operand that would slide into an earlier place is an error', () => {
  expect(problemsIn(SHAPES, fill(SHAPES, [], 'FILE', ['a']))).toEqual([
    'error: FILE would be read as WORD. Fill WORD too, or unset it.',
  ]);
});

test('a tool without -- cannot be given a text operand with a dash', () => {
  const spec = {...SHAPES, syntax: {doubleDash: false}};
  expect(problemsIn(spec, fill(spec, [], 'WORD', ['-x']))).toEqual([
    'error: WORD would be read as an option, and this tool does not know --.',
  ]);
});

test('an added -- warns about an option in the tail', () => {
  expect(problemsIn(SPECS.grep, fill(SPECS.grep, [], 'PATTERN', ['-v']), {tail: ['-i']})).toEqual([
    "warning: After the -- that was added, the tail's -i is read as an operand.",
  ]);
});
