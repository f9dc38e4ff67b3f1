import {existsSync, writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {bashInTerm, hasEnded, inHome, KEEP_ARGS, keptArgs, lineIn, tools} from '../helpers/shell.ts';
import {ctrl, KEY, paste, Term} from '../helpers/term.ts';

const RUN = ctrl('r');
const NAME = `--name${KEY.enter}`;

async function form(args = [], {script = KEEP_ARGS, ...options} = {}) {
  const term = Term.optui([...args, 'tool'], {bin: tools({tool: script}), ...options});
  await term.sees('^R ');
  return term;
}

/** The value given to --name, however it was attached. */
const keptName = () => keptArgs().join('=').replace('--name=', '');

test('one burst crosses the form, an editor and the picker', async () => {
  const term = await form([], {cwd: scratch({'a b.txt': '', 'other.log': ''})});
  term.send('--verbose', KEY.enter, NAME, 'ac', KEY.left, 'b', KEY.enter, ctrl('f'), 'b.txt', KEY.enter, RUN);
  expect(await term.status()).toBe(0);
  expect(keptArgs().join(' ')).toMatch(/^--verbose --name[= ]abc a b.txt$/);
});

test('keys typed before the first frame count', async () => {
  const term = bashInTerm('echo waiting; read; optui tool', {bin: tools({tool: KEEP_ARGS})});
  await term.sees('waiting');
  term.send(KEY.enter, '--verbose', KEY.enter, NAME, '日本', KEY.enter);
  await term.sees(/\$ tool --verbose --name[= ]'?日本/);
});

test.each([
  ['alone', []],
  ['after an editor', [NAME, 'x', KEY.enter]],
  ['from inside an editor', [NAME, 'x']],
  ['after a paste', [NAME, paste('pasted text'), KEY.enter]],
  ['while the picker is still searching', [ctrl('f'), 'file', KEY.enter]],
])('keys behind Ctrl-R in the same burst reach the child: %s', async (_, keys) => {
  const term = await form([], {script: 'read line; echo "$line" >"$HOME/line"', cwd: scratch({file: ''})});
  term.send(...keys, RUN, 'for the child\n');
  expect(await lineIn('line')).toBe('for the child');
});

test('the child gets every key typed to it later', async () => {
  const term = await form([], {script: 'echo started; head -n 50 >"$HOME/lines"'});
  term.send(RUN);
  await term.sees(/^started/m);
  const lines = Array.from({length: 50}, (_, index) => `line ${index}`);
  for (const line of lines) term.send(line, KEY.enter);
  expect(await term.status()).toBe(0);
  expect(await lineIn('lines')).toBe(lines.join('\n'));
});

test('keys split across reads arrive whole', async () => {
  const term = await form();
  term.send(NAME);
  // Each part but the last ends inside a key, and is sure to be read before the next is sent.
  const parts = [
    ['one\x1b[', 'one'],
    ['D2\xe6\x97', 'on2'],
    ['\xa5\x1b[20', 'on2日'],
    ['0~pasted\x1b[201~', 'pasted'],
  ];
  for (const [bytes, shown] of parts) {
    term.pty.write(Buffer.from(bytes, 'latin1'));
    await term.sees(shown);
  }
  term.send(KEY.enter, RUN);
  await term.status();
  expect(keptName()).toBe('on2日pastede');
});

test('a long burst without paste marks loses nothing', async () => {
  const term = await form();
  const text = 'abc 日本 '.repeat(1000).concat('end');
  term.send(NAME, text, KEY.enter, RUN);
  await term.status();
  expect(keptName()).toBe(text);
});

test('a paste of 1 MB arrives unchanged, and is too long to run', async () => {
  const term = await form();
  const text = 'pasted-日本-'.repeat(72_000);
  term.send(NAME, paste(text), KEY.enter, RUN);
  await term.sees("system's limit");
  expect(existsSync(inHome('got'))).toBe(false);
});

test('the search and the picker survive a paste of 1 MB', async () => {
  const term = await form();
  for (const open of ['', ctrl('f')]) {
    term.send(open, paste('x/y '.repeat(250_000)), 'END');
    await term.sees('END');
    term.send(KEY.escape);
    await term.noLongerSees('END');
  }
});

test('a paste as long as an argument can be reaches the child', async () => {
  const term = await form();
  const text = 'line of 日本語\n'.repeat(7000);
  term.send(NAME, paste(text.replaceAll('\n', '\r')), KEY.enter, RUN);
  await term.status();
  expect(keptName()).toBe(text);
});

test('control keys in a paste are text', async () => {
  const term = await form();
  const text = `a${RUN}${ctrl('c')}${ctrl('z')}\t\n${KEY.up}\x1b[200~\x7fb`;
  term.send(paste(`${KEY.enter}${RUN}`), KEY.escape);
  term.send(KEY.down, NAME, paste(text), KEY.enter);
  await term.sees(/\$ tool --name/);
  expect(existsSync(inHome('got'))).toBe(false);
  term.send(RUN);
  await term.status();
  expect(keptName()).toBe(text);
});

test('wide characters, emoji and combining marks are edited whole', async () => {
  const term = await form();
  term.send(NAME, '日e\u0301👩‍👩‍👧本', KEY.left, KEY.backspace, KEY.left, 'x', KEY.enter, RUN);
  await term.status();
  expect(keptName()).toBe('日xe\u0301本');
});

test('Ctrl-C cancels while a list of choices is being made', async () => {
  const bin = tools({tool: ''});
  const value = `{choicesFrom: 'echo $$ >"$HOME/pid"; exec sleep 60'}`;
  writeFileSync(`${bin}/tool.optui.yaml`, `name: tool\noptions: [{flags: [--name], value: ${value}}]`);
  const term = await form([], {bin});
  term.send(NAME);
  const pid = await lineIn('pid');
  term.send(ctrl('c'));
  expect(await term.status()).toBe(130);
  await expect.poll(() => hasEnded(pid)).toBe(true);
});
