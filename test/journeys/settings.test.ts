import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const F5 = '\x1b[15~';
const click = (row) => `\x1b[<0;10;${row + 1}M\x1b[<0;10;${row + 1}m`;
const WHEEL_DOWN = '\x1b[<65;10;10M';

function writeSettings(yaml, folder = join(process.env.HOME, '.config/optui')) {
  mkdirSync(folder, {recursive: true});
  writeFileSync(join(folder, 'config.yaml'), yaml);
}

async function openForm(env = {}) {
  const spec = join(process.env.HOME, 'spec.yaml');
  const options = ['one', 'two', 'three'].map((name) => ({flags: [`--${name}`], group: `Group ${name}`}));
  writeFileSync(spec, JSON.stringify({name: 'echo', options}));
  const term = Term.optui(['--print', '--spec', spec, 'echo'], {env});
  await term.sees(/❯.*--one/);
  return term;
}

const cellOf = (term, text) => {
  const row = term.lines.findIndex((line) => line.includes(text));
  return term.emulator.buffer.active.getLine(row).getCell(term.lines[row].indexOf(text));
};

test("a key from the settings replaces the usual one, and the user's file wins", async () => {
  writeSettings('keys: {run: f6, help: f4}', process.env.OPTUI_SYSTEM_DIR);
  writeSettings('keys: {run: F5, down: ctrl-n}');
  const term = await openForm();
  await term.sees(/F5 Print .*F4 Help/);
  term.send(ctrl('r'), ctrl('n'), ' ', KEY.down, ' ', F5);
  expect(await term.status()).toBe(0);
  expect(term.screen).toContain('echo --two --three');
});

test.each([
  ['keys: {run: ctrl-p}', /config\.yaml:1:\d+: ctrl-p is also the key for "print"/],
  ['keys: {run: ctrl-c}', /expected a key such as ctrl-g/],
  ['keys: {rnu: f5}', /Did you mean "?run/],
  ['colors: {flag: bleu}', /expected a style such as .* found "bleu"/],
])('%s is named, and the form works as usual', async (yaml, message) => {
  writeSettings(yaml);
  const term = await openForm();
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  expect(term.output).toMatch(message);
});

test('the light theme and a style of the user reach the screen, except under NO_COLOR', async () => {
  writeSettings('theme: light\ncolors: {focus: "underline #005f87 on 230"}');
  const term = await openForm();
  expect(cellOf(term, 'Group two').getFgColor()).toBe(19);
  expect([cellOf(term, '❯').getFgColor(), cellOf(term, '❯').getBgColor()]).toEqual([0x005f87, 230]);
  const plain = cellOf(await openForm({NO_COLOR: '1'}), '❯');
  expect([plain.isFgDefault(), plain.isBgDefault(), Boolean(plain.isUnderline())]).toEqual([true, true, true]);
});

test('the mouse is off unless it is turned on', async () => {
  expect((await openForm()).emulator.modes.mouseTrackingMode).toBe('none');
});

test('a click focuses a row, the wheel moves, and the mouse is given back', async () => {
  writeSettings('mouse: true');
  const term = await openForm();
  const rowOf = (text) => term.lines.findIndex((line) => line.includes(text));
  expect(term.emulator.modes.mouseTrackingMode).toBe('vt200');
  term.send(click(rowOf('--three')));
  await term.sees(/❯.*--three/);
  term.send(click(rowOf('Group two')), click(0), `\x1b[M *${String.fromCharCode(33 + rowOf('--one'))}`);
  await term.sees(/❯.*--one/);
  term.send(WHEEL_DOWN, ' ', ctrl('r'));
  expect(await term.status()).toBe(0);
  expect(term.screen).toContain('echo --two');
  expect(term.emulator.modes.mouseTrackingMode).toBe('none');
});
