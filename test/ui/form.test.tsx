import {expect, test} from 'vitest';
import {widthOf} from '../../src/text/width.ts';
import {ctrl, KEY, paste} from '../helpers/term.ts';
import {formStage} from './stage.tsx';

const {enter, escape: esc, up, left, right, end, home} = KEY;

const spec = {
  name: 'sync',
  description: 'Copy things',
  groups: [{name: 'Way', pickOne: true}],
  options: [
    {flags: ['--very-verbose'], description: 'Like -v, only louder'},
    {flags: ['-v', '--verbose', '--loud'], description: 'Say more', repeat: true},
    {flags: ['-V'], description: 'Verify afterwards'},
    {flags: ['--cache'], negation: '--no-cache', description: 'Remember sums'},
    {
      flags: ['--limit'],
      value: {type: 'integer', default: '10'},
      description: 'Stop early',
      help: 'Counts whole files.',
    },
    {flags: ['--color'], value: {optional: true}},
    {flags: ['--token'], value: {type: 'secret'}},
    {flags: ['--push'], group: 'Way', requires: ['--limit']},
    {flags: ['--pull'], group: 'Way'},
    {flags: ['--debug-internals'], hidden: true, description: 'For its authors'},
  ],
  operands: [{name: 'FILE', repeat: true}],
};

test.each([
  ['an exact flag ranks first', [], ['-v', enter], 'sync --verbose'],
  ['case tells flags apart', [], ['-V', enter], 'sync -V'],
  ['a name needs no dashes', [], ['verbose', enter], 'sync --verbose'],
  ['an alias finds its row', [], ['--loud', enter], 'sync --verbose'],
  ['descriptions are searched by several words', [], ['sums rem', enter], 'sync --cache'],
  ['Enter toggles off again', [], ['-V', enter, enter], 'sync'],
  ['Space toggles', [], ['-V', esc, ' '], 'sync -V'],
  ['a counter counts', [], ['-v', enter, enter, right, left], 'sync --verbose --verbose'],
  ['a counter keeps the typed spelling', ['-v'], ['-v', enter], 'sync -v -v'],
  ['a pair goes on, then off', [], ['--cache', enter, enter], 'sync --no-cache'],
  ['and then back to unset', [], ['--cache', enter, enter, enter], 'sync'],
  ['a negation is set by its own name', [], ['--no-cache', enter], 'sync --no-cache'],
  ['Space gives an optional value none', [], ['--color', esc, ' '], 'sync --color'],
  ['Delete unsets', ['--limit', '3', 'a'], ['--limit', KEY.delete], 'sync a'],
  ['a default is only a hint', [], ['--limit'], 'sync'],
  ['a hidden option is understood', ['--debug-int'], [], 'sync --debug-internals'],
  ['a secret is masked', ['--token=abc'], [], 'sync --token=****'],
  ['a paste only searches', [], [paste('-V\r\x12')], 'sync'],
])('%s', (_, words, keys, command) => {
  const stage = formStage(spec, words).press(...keys);
  expect(stage.command).toBe(command);
  expect(stage.done).toBeUndefined();
});

test('shows the tool, the origin, groups, hints and keys, and no hidden option', () => {
  const {frame} = formStage(spec);
  expect(frame).toMatch(/^sync {2}Copy things +a test/);
  expect(frame).toContain('Way  pick one');
  expect(frame).toContain('Stop early (default 10)');
  expect(frame).toContain('^R Run');
  expect(formStage(spec).press('authors').frame).toContain('Nothing matches');
});

test('shows the whole help of the focused row', () => {
  expect(formStage(spec).press('--limit').frame).toContain('Stop early. Counts whole files.');
  expect(formStage(spec).press('--verbose').frame).toContain('Also written --loud');
});

test("a long value takes the description's place, so that the columns stay aligned", () => {
  const columnOf = (frame, text) =>
    frame
      .split('\n')
      .find((line) => line.includes(text))
      .indexOf(text);
  const {frame} = formStage(spec, ['--limit', '12345678901234567890']);
  expect(columnOf(frame, '12345678901234567890')).toBe(columnOf(frame, 'Say more'));
});

test('says what it unset', () => {
  const stage = formStage(spec, ['--pull']).press('--push', enter);
  expect(stage.command).toBe('sync --push');
  expect(stage.frame).toContain('Unset --pull, which conflicts with --push.');
});

test('shows a problem beside its row, and goes there instead of running', () => {
  const stage = formStage(spec, ['--limit', 'many']);
  expect(stage.frame).toMatch(/--limit many +! expected a whole number/);
  expect(stage.press(ctrl('r')).done).toBeUndefined();
  expect(stage.frame).toMatch(/❯ \[x\] +--limit/);
});

test('the last row runs the command', () => {
  expect(formStage(spec).press(end, enter).done.result.action).toBe('run');
  expect(formStage(spec).press(end, up, home, enter).done.result.action).toBe('edit');
});

test('Esc clears the search before it cancels', () => {
  const stage = formStage(spec).press('ver', esc);
  expect(stage.done).toBeUndefined();
  expect(stage.press(esc).done.result.action).toBe('cancel');
});

test('sets the tail apart', () => {
  const stage = formStage(spec, ['-V'], {tail: ['-x', '']});
  expect(stage.command).toBe("sync -V -x ''");
  expect(stage.frame).toContain("tail, untouched: -x ''");
});

test('masks a secret in the tail, in its row too', () => {
  const {frame} = formStage(spec, [], {tail: ['--token', 'hunter2']}).press(end);
  expect(frame).toMatch(/Tail --token \*{4}/);
  expect(frame).not.toContain('hunter2');
});

test('leaves out the middle of many free words, but no flag among them', () => {
  const words = Array.from({length: 500}, (_, index) => `word-${index}`);
  const {frame} = formStage({name: 'bare'}, [...words, '--force', ...words]);
  expect(frame).toMatch(/\[… \d+ more\][\s\\]+word-499[\s\\]+--force[\s\S]+\[… \d+ more\][\s\\]+word-499/);
});

test('stays readable with hundreds of files', () => {
  const files = Array.from({length: 500}, (_, index) => `file-${index}.txt`);
  const {frame} = formStage(spec, ['-V', ...files, '--cache']);
  expect(frame).toMatch(/\$ sync -V file-0.txt[\s\S]+\[… \d+ more\][\s\\]+file-499.txt[\s\\]+--cache/);
  expect(frame).toContain('(500)');
});

test('control codes and direction overrides are shown, not sent', () => {
  const hostile = 'a\x1b]0;title\x07\u202e\x9b2J\nb';
  const stage = formStage(
    {name: hostile, description: hostile, options: [{flags: ['-a'], description: hostile, group: hostile}]},
    [hostile],
  );
  expect(stage.styled.replace(/\x1b\[[\d;]*m/g, '')).not.toMatch(/[\x00-\x09\x0b-\x1f\x9b\u202e]/);
  expect(stage.frame).toContain('a\\e]0;title\\x07\\u202e');
});

test('fills any size exactly', () => {
  const stage = formStage(spec, ['日本語 👩‍👩‍👧 e\u0301'.repeat(9), '--limit', 'x']).press('e');
  for (const rows of [1, 2, 3, 5, 8, 13, 24, 50]) {
    for (const columns of [1, 2, 7, 20, 41, 80, 100]) {
      stage.size = {rows, columns};
      const lines = stage.frame.split('\n');
      expect(lines, `${columns}x${rows}`).toHaveLength(rows);
      expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(columns);
    }
  }
});

const [shiftLeft, shiftRight] = ['\x1b[1;2D', '\x1b[1;2C'];

test.each([
  ['an option with its value', ['-V', '--limit', '3', 'a'], ['--limit', shiftLeft], 'sync --limit 3 -V a'],
  ['past an operand', ['-V', 'a'], ['-V', shiftRight], 'sync a -V'],
  ['no further than the start', ['-V', 'a'], ['-V', shiftLeft], 'sync -V a'],
  ['nothing for a row that is not set', ['-V', 'a'], ['--limit', shiftLeft], 'sync -V a'],
])('moves %s', (_, words, keys, command) => {
  expect(formStage(spec, words).press(...keys).command).toBe(command);
});

test('the focus follows an operand that is moved into the place of another', () => {
  const operands = ['A', 'B', 'C'].map((name) => ({name}));
  expect(formStage({name: 't', operands}, ['1', '2', '3']).press(shiftRight, shiftRight).command).toBe('t 2 3 1');
});

test('names the keys that move words and edit the line', () => {
  expect(formStage(spec, ['-V', 'a']).frame).toMatch(/Command .* Shift-\S+ Shift-\S+ Move +\^E Edit as text/);
});

test('says so where no place is known to be safe', () => {
  const options = [{flags: ['-s'], inferred: true, value: {optional: true, nextWord: true, inferred: true}}];
  const stage = formStage({name: 't', inferred: true, options, operands: [{name: 'A'}]}, ['a']);
  expect(stage.press('-s', esc, ' ').frame).toContain('No place is known to be safe for -s');
});

test.each([
  ['-c:v', '-c:v', undefined],
  ['-c:v h264', '-c:v', 'h264'],
  ['-O2', '-O', '2'],
])('typing %s edits %s', (typed, flag, value) => {
  const options = [
    {flags: ['-c'], suffix: ':', value: {}},
    {flags: ['-O'], value: {attached: true}},
  ];
  const {state, ...request} = formStage({name: 't', options}).press(typed, enter).done.result;
  expect(state.matches[state.focus].option.flags).toEqual([flag]);
  expect(request).toEqual({action: 'edit', value});
});
