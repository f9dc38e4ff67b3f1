import {expect, test} from 'vitest';
import {choicesEditor, choicesState} from '../../src/ui/editors/choices.ts';
import {textEditor} from '../../src/ui/editors/text.ts';
import {lineValue, textState, withLine, withList} from '../../src/ui/editors/text-state.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, paste} from '../helpers/term.ts';
import {Stage} from './stage.tsx';

const {enter, tab, down, left, backspace, shiftUp} = KEY;
const alt = (letter) => `\x1b${letter}`;
const requestOf = (more) => ({title: 't', label: 'VALUE', help: '', field: {}, values: [], ...more});

function text(more, ...keys) {
  const request = requestOf(more);
  const state = request.many ? textState(request, request.values) : textState(request, [], request.values[0]);
  const stage = new Stage(textEditor(request), state).press(...keys);
  const accepted = stage.done?.result?.state;
  return Object.assign(stage, {values: accepted && withLine(accepted, [lineValue(request, accepted) ?? []].flat())});
}

test.each([
  [['abc', left, 'X'], 'abXc'],
  [['one two', ctrl('w')], 'one '],
  [['one two', ctrl('a'), ctrl('d'), ctrl('e'), '!'], 'ne two!'],
  [['one two', alt('b'), ctrl('k'), KEY.home, ctrl('y')], 'twoone '],
  [['one two', ctrl('b'), ctrl('u')], 'o'],
  [['a/b.c', alt('\x7f')], 'a/b.'],
  [['a b c', ctrl('a'), alt('f'), alt('d')], 'a c'],
  [['a👩‍👩‍👧', backspace], 'a'],
  [['e\u0301x', left, left, '_'], '_e\u0301x'],
  [['日本語', left, backspace], '日語'],
  [[paste('a\tb\nc\x03')], 'a\tb\nc\x03'],
  [[], ''],
])('typing %j gives %j', (keys, value) => expect(text({}, ...keys, enter).values).toEqual([value]));

test('an empty line is no value where none is needed', () => expect(text({optional: true}, enter).values).toEqual([]));

test('Esc abandons', () => expect(text({values: ['a']}, 'b', KEY.escape).done.result).toBeUndefined());

test('a refused value stays on the line, with the reason', () => {
  const stage = text({check: (value) => (value === 'x' ? 'not that.' : undefined)}, 'x', enter);
  expect(stage.frame).toContain('! VALUE: not that.');
  expect(stage.press('y', enter).done).toBeDefined();
});

test('a secret is never drawn', () =>
  expect(text({field: {type: 'secret'}}, 'hunter2').frame).toContain('VALUE: *******'));

test('a long line scrolls to keep the cursor in view', () => {
  const stage = text({}, `start${'日'.repeat(200)}end`);
  expect(stage.frame).toMatch(/VALUE: …日+end/);
  expect(stage.press(ctrl('a')).frame).toMatch(/VALUE: start日+…/);
});

test('Tab completes a path as far as it is certain', () => {
  const folder = scratch({'logs/app one.log': '', 'logs/app two.log': '', 'notes.txt': ''});
  const file = {field: {type: 'file'}};
  expect(text(file, `${folder}/l`, tab, tab, 't', tab, enter).values).toEqual([`${folder}/logs/app two.log`]);
  expect(text(file, `${folder}/`, down, enter, down, enter).values).toEqual([`${folder}/logs/app one.log`]);
});

test('a typed ~ becomes the home folder, in a path only', () => {
  expect(text({field: {type: 'path'}}, '~/x', enter).values).toEqual([`${process.env.HOME}/x`]);
  expect(text({}, '~/x', enter).values).toEqual(['~/x']);
});

test.each([
  ['a search of the descriptions', ['mail', tab], 'mx1'],
  ['a prefix', ['ada@w', down], 'ada@web1'],
  ['text that starts a listed value', ['web'], 'web'],
])('with a live list, %s gives its value', (_, keys, value) => {
  const request = requestOf({live: [{title: 'Hosts', prefix: /^.*@/}]});
  const list = {title: 'Hosts', choices: ['web1', {value: 'mx1', description: 'The mail server'}]};
  const stage = new Stage(textEditor(request), withList(request, textState(request, []), 0, list));
  expect(lineValue(request, stage.press(...keys, enter).done.result.state)).toBe(value);
});

test('earlier values are offered', () =>
  expect(text({earlier: ['db1', 'web1']}, 'w', down, enter).values).toEqual(['web1']));

test.each([
  ['adds', ['d'], ['a', 'b', 'c', 'd']],
  ['prunes', [down, down, KEY.delete], ['a', 'c']],
  ['reorders', [down, down, down, shiftUp, shiftUp], ['c', 'a', 'b']],
  ['edits in place', [down, down, tab, '2'], ['a', 'b2', 'c']],
])('a list %s', (_, keys, values) =>
  expect(text({many: true, values: ['a', 'b', 'c']}, ...keys, enter).values).toEqual(values),
);

test.each([
  ['takes the focused', {}, [down], ['green']],
  ['filters, by description too', {}, ['sky'], ['blue']],
  ['starts on the present value', {values: ['blue']}, [], ['blue']],
  ['offers no value where it is optional', {optional: true}, [], []],
  ['keeps marks in their order', {many: true}, [down, down, tab, KEY.home, ' '], ['blue', 'red']],
  ['unmarks', {many: true, values: ['red']}, [tab], []],
  ['takes other text where the list is open', {field: {open: true}}, ['pink'], ['pink']],
  ['refuses other text where it is not', {}, ['pink'], undefined],
])('a choice list %s', (_, more, keys, values) => {
  const choices = ['red', 'green', {value: 'blue', description: 'Like the sky'}];
  const request = requestOf({...more, field: {choices, ...more.field}});
  const stage = new Stage(choicesEditor(request), choicesState(request));
  expect(stage.press(...keys, enter).done?.result.values).toEqual(values);
});
