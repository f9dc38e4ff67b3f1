import {writeFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {bashInTerm, inHome, lineIn, prompt, tools} from '../helpers/shell.ts';
import {ctrl, KEY} from '../helpers/term.ts';

const RUN = ctrl('r');
const START = `sh -c 'echo $$ >"$HOME/pid"; exec optui tool'`;

const press = (keys) => (term) => term.send(keys);
const signal = (name) => async () => process.kill(Number(await lineIn('pid')), name);

/** Makes a fault inside the running program, on a signal that it has no use for. */
function withFault(fault) {
  writeFileSync(inHome('fault.cjs'), `process.on('SIGURG', () => { ${fault} });`);
  return {NODE_OPTIONS: `--require ${inHome('fault.cjs')}`};
}

test.each([
  ['Esc', press(KEY.escape), 130],
  ['Ctrl-C', press(ctrl('c')), 130],
  ['Ctrl-C in the picker', press(ctrl('f') + ctrl('c')), 130],
  ['Ctrl-P', press(ctrl('p')), 0],
  ['a run', press(RUN), 0],
  ['a child that crashes in raw mode', press(RUN), 139, 'stty raw -echo; ulimit -c 0; kill -SEGV $$'],
  ['SIGHUP', signal('SIGHUP'), 129],
  ['SIGINT', signal('SIGINT'), 130],
  ['SIGQUIT', signal('SIGQUIT'), 131],
  ['SIGUSR1', signal('SIGUSR1'), 138],
  ['SIGTERM', signal('SIGTERM'), 143],
  ['an internal error', signal('SIGURG'), 2, '', "throw new Error('planted')"],
  ['a rejection that nobody handles', signal('SIGURG'), 2, '', "Promise.reject(new Error('planted'))"],
])('the terminal is as before after %s', async (_, leave, status, tool = '', fault = undefined) => {
  const script = `seq 100; stty -g >~/before; ${START}; status=$?; stty -g >~/after; echo "status $status"; read`;
  const term = bashInTerm(script, {bin: tools({tool}), env: fault && withFault(fault)});
  await term.sees('^R Run');
  await leave(term);
  await term.sees(`status ${status}`);

  expect(await lineIn('after')).toBe(await lineIn('before'));
  const {buffer, modes} = term.emulator;
  expect(buffer.active.type).toBe('normal');
  expect(modes).toMatchObject({bracketedPasteMode: false, wraparoundMode: true});
  expect(term.output.match(/\x1b\[\?25[hl]/g).at(-1)).toBe('\x1b[?25h');
  const all = Array.from({length: buffer.active.length}, (_, row) =>
    buffer.active.getLine(row).translateToString(true),
  );
  expect(all.slice(0, 100)).toEqual(Array.from({length: 100}, (_, row) => String(row + 1)));
  expect(all.slice(100).length).toBeLessThan(6);
  if (fault) expect(term.screen).toMatch(/internal error: planted\n.*--debug/);
});

test.each([
  ['the form', 'setsid -w', '', 129],
  ['a child', '', 'echo started; read x; exit 1', 1],
])('optui ends cleanly when the terminal goes away under %s', async (_, detach, tool, status) => {
  const script = `trap '' HUP; ${detach} bash -c '"$@"; echo $? >~/status' - optui tool; :`;
  const term = bashInTerm(script, {bin: tools({tool})});
  await term.sees('^R Run');
  if (tool) {
    term.send(RUN);
    await term.sees(/^started/m);
  }
  term.pty.destroy();
  expect(await lineIn('status')).toBe(String(status));
});

test('modes that the command sets on purpose stay', async () => {
  bashInTerm('optui --yes stty -echo; stty >~/modes; read');
  expect(await lineIn('modes')).toContain('-echo');
});

test('the modes of a pager further down the pipe stay', async () => {
  const bin = tools({tool: 'echo started; until [ -e "$HOME/set" ]; do sleep 0.05; done; exit 1'});
  bashInTerm('(optui --yes tool; echo) | (read; stty -icanon <&2; touch ~/set; cat; stty <&2 >~/modes)', {bin});
  expect(await lineIn('modes')).toContain('-icanon');
});

describe('job control', () => {
  const MODES = 'stty -g >~/during';
  const shell = async (scripts = {tool: MODES}, options = {}) => {
    const term = await prompt({bin: tools(scripts), ...options});
    term.send('stty -g >~/before\r');
    return term;
  };
  const stopped = async (term) => {
    await term.sees(/Stopped.*\s+ready>/);
    expect(term.emulator.buffer.active.type).toBe('normal');
    term.send('clear\r');
    await term.noLongerSees('Stopped');
  };
  const runsWithTheUsersModes = async (term) => {
    await term.sees('$ tool -v');
    await term.sees('^R Run');
    term.send(RUN);
    expect(await lineIn('during')).toBe(await lineIn('before'));
  };

  test.each([
    ['Ctrl-Z', press(ctrl('z'))],
    ['SIGTSTP', signal('SIGTSTP')],
  ])('%s and fg keep the form', async (_, stop) => {
    const term = await shell();
    term.send(`${START.replace('tool', 'tool -v')}\r`);
    await term.sees('^R Run');
    await stop(term);
    await stopped(term);
    term.resize(60, 15);
    term.send('fg\r');
    await expect.poll(() => term.lines[14]).toContain('^R Run');
    await runsWithTheUsersModes(term);
  });

  test('a form that was sent to the background waits for fg', async () => {
    const term = await shell();
    term.send('optui tool -v\r');
    await term.sees('^R Run');
    term.send(ctrl('z'));
    await stopped(term);
    term.send('bg\r');
    await term.sees('Stopped');
    term.send('fg\r');
    await runsWithTheUsersModes(term);
  });

  test('a form that was started in the background waits for fg', async () => {
    const term = await shell();
    term.send('optui tool -v &\r');
    await term.sees('Stopped');
    term.send('fg\r');
    await runsWithTheUsersModes(term);
  });

  test.each(['bash --norc', 'zsh -f'])('inside $(...) in %s, Ctrl-Z does not hang the shell', async (inner) => {
    const term = await shell({tool: 'echo started >&2; read line; echo "$line"'});
    term.send(`PS1='inner$ ' ${inner}\r`);
    await term.sees(/^inner\$/m);
    term.send('echo "got $(optui tool)"\r');
    await term.sees('^R Run');
    term.send(ctrl('z'), RUN);
    await term.sees(/^started/m);
    term.send(ctrl('z'));
    await term.sees('^Z');
    term.send('typed\r');
    await term.sees('got typed');
  });

  test('Ctrl-Z stops the whole script that optui is part of', async () => {
    const term = await shell();
    term.send(`bash -c 'optui tool -v | cat; :'\r`);
    await term.sees('^R Run');
    term.send(ctrl('z'));
    await stopped(term);
    term.send('fg\r');
    await runsWithTheUsersModes(term);
  });

  test.each([
    ['less', 'less "$@"', 'q'],
    ['vim', 'vi -u NONE -n "$@"', ':q\r'],
  ])('Ctrl-Z and fg work in %s', async (_, command, quit) => {
    const term = await shell({tool: `exec ${command}`}, {cwd: scratch({file: 'the text\n'}), env: {LESS: ''}});
    term.send('optui tool file\r');
    await term.sees('^R Run');
    term.send(RUN);
    await term.sees('the text');
    term.send(ctrl('z'));
    await stopped(term);
    term.send('fg; echo "status $?"\r');
    await term.sees('the text');
    term.send(quit);
    await term.sees('status 0');
  });

  test('the shell gets the terminal only once the child has tidied up and stopped itself', async () => {
    const tool = `trap 'sleep 0.3; echo tidied; kill -STOP $$; exit 7' TSTP; echo started; while :; do read x; done`;
    const term = await shell({tool});
    term.send('optui --yes tool\r');
    await term.sees(/^started/m);
    term.send(ctrl('z'));
    await term.sees(/tidied[\s\S]*Stopped/);
    term.send('fg; echo "status $?"\r');
    await term.sees('status 7');
  });
});
