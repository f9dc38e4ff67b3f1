import {expect, test} from 'vitest';
import {parseAnySpec} from '../../../src/infer/formats/list.ts';
import {checkSpec} from '../../../src/spec/check.ts';
import {localTarget} from '../../../src/target/local.ts';
import {LiveValues} from '../../../src/values/live.ts';
import {optui} from '../../helpers/program.ts';
import {scratch} from '../../helpers/scratch.ts';

const read = (text) => parseAnySpec(`name: t\n${text}`, 't.yaml');

test.each([
  ['-a, --all: Everything', {flags: ['-a', '--all'], description: 'Everything', value: undefined}],
  ['--bare:', {flags: ['--bare'], value: undefined}],
  ['-o=: Output', {flags: ['-o'], value: {}}],
  ['--hue?: Colour', {value: {optional: true}}],
  ['--tag=*!: Tag', {repeat: true, required: true}],
  ['--old&: Old', {hidden: true}],
  ['-long: One dash', {flags: ['-long']}],
  ['--size=: {description: Size, nargs: 2}', {description: 'Size', value: {count: 2}}],
  ['--many=:\n    nargs: -1', {value: {greedy: true}}],
])('the flag %s', async (line, option) => {
  const spec = await read(`flags:\n  ${line}\n`);
  expect(spec.options).toMatchObject([option]);
  expect(checkSpec(spec)).toEqual([]);
});

test.each([
  ['[red, "blue\\tLike the sky\\tblue"]', {choices: ['red', {value: 'blue', description: 'Like the sky'}], open: true}],
  ['["$files([.go, go.mod])"]', {type: 'path', extensions: ['.go', 'go.mod']}],
  ['["$directories"]', {type: 'directory'}],
  ['[a, b, "$uniquelist(,)"]', {choices: ['a', 'b'], separator: ','}],
  ['[a, b, "$filter([a])", "$suffix(!)"]', {choices: ['b!']}],
  ['[a, "b ||| $prefix(x)"]', {choices: ['a', 'xb']}],
  ['["$carapace.os.Users"]', {list: ['users']}],
  ['["$carapace.tools.unheard.Of", a]', {choices: ['a']}],
])('the action %s', async (action, value) => {
  const {options} = await read(`flags:\n  --x=: X\ncompletion:\n  flag:\n    x: ${action}\n`);
  expect(options[0].value).toMatchObject(value);
});

test("a script's values see the other flags and operands", async () => {
  const {operands} = await read(`
flags: {--dry-run=: x}
completion:
  positional: [[a], ['$(printf "%s\\tIt\\tred\\n" "$C_ARG0" "$C_FLAG_DRY_RUN")']]`);
  const named = new Map([
    ['ARG1', ['a; b']],
    ['--dry-run', ['c']],
  ]);
  const [list] = new LiveValues(localTarget).listsFor(operands[1], {named});
  expect(await list.load()).toEqual(['a; b', 'c'].map((value) => ({value, description: 'It'})));
});

test('a bridge to the completion of the tool itself stands for inference', async () => {
  expect(await read('completion:\n  positionalany: ["$carapace.bridge.Cobra([t])"]')).toMatchObject({
    extends: 'inferred',
  });
});

test.each([
  ['flags:\n  -a: A\n  force: F\n', /^t\.yaml:4:\d+: .*expected flags such as/],
  ['parsing: never\n', /^t\.yaml:2:\d+: /],
  ['flags:\n  -a: A\ncommands:\n  - description: No name\n', /^t\.yaml:5:\d+: /],
  // A slip in optui's own format is still reported as one.
  ['option:\n  - flags: -v\n', /^t\.yaml:2:1: .*options/],
])('broken file %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('--spec builds a line with persistent flags, aliases and exclusive flags', () => {
  const spec = `
name: loom
persistentflags:
  -q, --quiet: Say less
commands:
  - name: weave [pattern]
    aliases: [w]
    flags: {-w=: Width, --wool: Wool, --silk: Silk}
    exclusiveflags: [[wool, silk]]
`;
  const cwd = scratch({'loom.yaml': spec});
  const line = (...args) => optui(['--spec', 'loom.yaml', '--yes', '--print', 'loom', ...args], {cwd});
  expect(line('w', '-qw3', 'twill')).toMatchObject({stdout: 'loom w -q -w3 twill', stderr: ''});
  expect(line('weave', '--wool', '--silk')).toMatchObject({exitCode: 2, stderr: expect.stringContaining('conflicts')});
  expect(optui(['--check', 'loom.yaml'], {cwd}).stdout).toContain('ok, a spec for loom');
});
