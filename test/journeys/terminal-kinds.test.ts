import {expect, test} from 'vitest';
import {bash, bashInTerm, inHome, KEEP_ARGS, keptArgs, lineIn, tools, UNPRIVILEGED} from '../helpers/shell.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const RUN = ctrl('r');
const VERBOSE = `--verbose${KEY.enter}`;
const COLOR = /\x1b\[(?:\d+;)*(?:3[0-8]|4[0-8]|9[0-7]|10[0-7])(?:;\d+)*m/;

const keeper = () => tools({tool: KEEP_ARGS});

test.each([
  [1, 1],
  [2, 2],
  [80, 1],
  [1, 24],
  [10, 3],
  [20, 6],
  [400, 120],
])('every screen works at %i×%i', async (cols, rows) => {
  const term = Term.optui(['tool'], {bin: keeper(), cols, rows, cwd: tools({file: ''})});
  const screens = [KEY.f1, KEY.f1, `--name${KEY.enter}`, '日本', KEY.enter, ctrl('f'), 'yaml', KEY.enter];
  await expect.poll(() => term.output).toContain('\x1b[?1049h');
  for (const keys of screens) {
    term.send(keys);
    await redrawn(term);
  }
  term.send(RUN);
  expect(await term.status()).toBe(0);
  expect(keptArgs().join(' ')).toMatch(/^--name[= ]日本 file.optui.yaml$/);
});

/** A signal of a new size forces a whole frame, even where no row has changed. */
async function redrawn(term) {
  const {length} = term.output;
  term.pty.kill('SIGWINCH');
  await expect.poll(() => term.output.length).toBeGreaterThan(length);
}

test('resizing keeps the values, and comes back to the same picture', async () => {
  const term = Term.optui(['tool'], {bin: keeper()});
  term.send(VERBOSE);
  await term.sees('$ tool --verbose');
  await term.sees('^R Run');
  const before = term.screen;
  for (const [cols, rows] of [
    [80, 1],
    [2, 1],
    [200, 60],
    [30, 10],
    [80, 24],
  ]) {
    term.resize(cols, rows);
    await redrawn(term);
  }
  await expect.poll(() => term.screen).toBe(before);
});

test.each([
  ['CI=true', {CI: 'true', CONTINUOUS_INTEGRATION: '1'}, undefined],
  ["Ink's and React's switches", {DEV: 'true', INK_SCREEN_READER: 'true', NODE_ENV: 'test', DEBUG: '*'}, undefined],
  ['NO_COLOR', {NO_COLOR: '1'}, COLOR],
  ['a VT100', {TERM: 'vt100'}, COLOR],
  ['LC_ALL=C', {LC_ALL: 'C'}, /[^\0-\x7f]/],
  ['a light background', {COLORFGBG: '0;15'}, /\x1b\[(\d+;)*(30|37|97|38;\d)[;m]/],
])('the form works with %s', async (_, env, unwanted) => {
  const term = Term.optui(['tool'], {bin: keeper(), env});
  await term.sees('^R Run');
  term.send(VERBOSE);
  await term.sees('$ tool --verbose');
  term.send(RUN);
  expect(await term.status()).toBe(0);
  if (unwanted) expect(term.output).not.toMatch(unwanted);
});

test('a terminal that reports no size is taken as 80×24', async () => {
  const term = bashInTerm('stty rows 0 cols 0; optui tool', {bin: keeper()});
  await expect.poll(() => term.lines.at(-1)).toContain('^R Run');
});

test('the child gets the pipes, and the form the terminal', async () => {
  const term = bashInTerm('echo fed | optui tool 2>"$HOME/err" | cat >"$HOME/out"', {
    bin: tools({tool: 'cat; echo complaint >&2'}),
  });
  await term.sees('^R Run');
  term.send(RUN);
  expect([await lineIn('out'), await lineIn('err')]).toEqual(['fed', 'complaint']);
});

test('$(optui -p ...) captures only the line', async () => {
  const term = bashInTerm('line=$(optui -p tool 2>&1); echo "[$line]" >"$HOME/out"', {bin: keeper()});
  await term.sees('^R ');
  term.send(VERBOSE, RUN);
  expect(await lineIn('out')).toBe('[tool --verbose]');
});

test('with no terminal, a message points to --yes', () => {
  const result = bash('optui tool', {bin: keeper()});
  expect(result).toMatchObject({exitCode: 2, stdout: '', stderr: expect.stringMatching(/^optui: .*--yes.*$/)});
});

test('with TERM=dumb, a message points to --yes and no code is sent', async () => {
  const term = bashInTerm('TERM=dumb optui tool', {bin: keeper()});
  expect(await term.status()).toBe(2);
  expect(term.output).toMatch(/^[^\x1b]*--yes[^\x1b]*$/);
});

test.each([
  ['that can be opened again', 'setsid -w optui tool'],
  ["that is another user's, as under su -c", `chmod 0 "$(tty)"; setsid -w ${UNPRIVILEGED} optui tool`],
])('without a controlling terminal, the form uses standard streams %s', async (_, script) => {
  const term = bashInTerm(script, {bin: tools({tool: 'read line; echo "$1 $line" >"$HOME/out"'})});
  await term.sees('^R Run');
  term.send(VERBOSE);
  await term.sees('$ tool --verbose');
  term.send(RUN, 'typed\n');
  expect(await lineIn('out')).toBe('--verbose typed');
  expect(await term.status()).toBe(0);
});

test('Ctrl-Y sends the line by OSC 52', async () => {
  const term = Term.optui(['tool', '--name', 'a b'], {bin: tools({tool: '', pbcopy: 'exit 1'})});
  await term.sees('^R Run');
  term.send(ctrl('y'));
  await term.sees('Copied');
  expect(atob(/\x1b\]52;c;(.*?)\x07/.exec(term.output)[1])).toMatch(/^tool '?--name[= ]'?a b'$/);
});

test.each([
  ['pbcopy', {}],
  ['wl-copy', {WAYLAND_DISPLAY: 'mock'}],
  ['xsel', {DISPLAY: 'mock'}],
])('Ctrl-Y also hands the line to %s, after others that fail', async (copier, env) => {
  const failing = {pbcopy: 'exit 1', 'wl-copy': 'exit 1', xclip: 'exit 1'};
  const bin = tools({tool: '', ...failing, [copier]: `(cat; echo) >${inHome('copied')}`});
  const term = Term.optui(['tool', '-v'], {bin, env});
  await term.sees('^R Run');
  term.send(ctrl('y'));
  expect(await lineIn('copied')).toBe('tool -v');
  await term.sees(copier);
});
