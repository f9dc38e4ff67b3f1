import {existsSync, writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {withMenu} from '../helpers/menus.ts';
import {SHOW_ARGS} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const {enter, down, escape: esc} = KEY;

const SPEC = `
name: show
options:
  - {flags: [--id], value: {type: integer, open: true, choicesFrom: echo 4242}}
  - {flags: [--slow], value: {choicesFrom: 'touch started; until [ -e go ]; do sleep 0.05; done; echo "of-$optui_id"'}}
  - {flags: [--rules], value: {name: MAKEFILE}}
  - {flags: [--goal], value: {list: make-targets}}
  - {flags: [--color], value: {choices: [red, green]}}
`;

async function open(args, files = {}) {
  const cwd = scratch(files);
  const term = Term.optui(['show', ...args], {cwd, bin: scratch({show: SHOW_ARGS, 'show.optui.yaml': SPEC})});
  await term.sees('F1 Help');
  return Object.assign(term, {cwd});
}

async function expectRun(term, argv) {
  expect(await term.status()).toBe(0);
  expect(term.output).toContain(JSON.stringify(argv));
}

test('an open integer shows what its command lists, and Ctrl-R runs from the editor', async () => {
  const term = await open([]);
  term.send('--id', enter);
  await term.sees(/Suggestions\n +4242/);
  term.send(down, ctrl('r'));
  await expectRun(term, ['--id', '4242']);
});

test('Ctrl-R runs from a list of choices', async () => {
  const term = await open([]);
  term.send('--color', enter, 'gr', ctrl('r'));
  await expectRun(term, ['--color', 'green']);
});

test('keys work while a command is running, and its values then join them', async () => {
  const term = await open(['--id', '7']);
  term.send('--slow', enter, 'of');
  await term.sees('--slow of');
  await expect.poll(() => existsSync(`${term.cwd}/started`)).toBe(true);
  writeFileSync(`${term.cwd}/go`, '');
  await term.sees('of-7');
  term.send(ctrl('r'));
  await expectRun(term, ['--id', '7', '--slow', 'of-7']);
});

test('a list follows another value, and typed text is not replaced by a suggestion', async () => {
  const term = await open(['--rules', 'x.mk'], {'x.mk': 'install-docs: ## Copy the manual\n'});
  term.send('--goal', enter, 'install');
  await term.sees(/install-docs +Copy the manual/);
  term.send(ctrl('r'));
  await expectRun(term, ['--rules', 'x.mk', '--goal', 'install']);
});

test('a question says what its pattern wants, and Esc goes back to the one before', async () => {
  const ask = {id: {pattern: '^\\d\\d$', patternHelp: 'Two digits'}};
  const cwd = withMenu([{name: 'order', run: 'show {shop} {id}', ask}]);
  const term = Term.optui(['--menu', 'menu.json', '@order'], {cwd, bin: scratch({show: SHOW_ARGS})});
  await term.sees('shop:');
  term.send('north', enter, '7', enter);
  await term.sees('Two digits. Found "7".');
  term.send(esc);
  await term.sees('shop: north');
  term.send('-east', enter, '42', enter);
  await expectRun(term, ['north-east', '42']);
});

test('Ctrl-R in a question takes the defaults that follow, and stops where there is none', async () => {
  const ask = {b: {default: 'usual'}, c: {choices: ['first', 'second']}};
  const cwd = withMenu([{name: 'it', run: 'show {a} {b} {c}', ask}]);
  const term = Term.optui(['--menu', 'menu.json', '@it'], {cwd, bin: scratch({show: SHOW_ARGS})});
  await term.sees('a:');
  term.send('x', ctrl('r'));
  await term.sees('c >');
  term.send(down, ctrl('r'));
  await expectRun(term, ['x', 'usual', 'second']);
});
