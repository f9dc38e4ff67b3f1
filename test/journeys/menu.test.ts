import {existsSync, readFileSync, utimesSync, writeFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {storedText, withMenu} from '../helpers/menus.ts';
import {SHOW_ARGS} from '../helpers/program.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const PAUSE = 'Press any key';

/** The menu screen, with `show` on PATH. */
async function open(shortcuts, {variables = {}, files = {}, args = []} = {}) {
  const cwd = withMenu(shortcuts, variables, {show: SHOW_ARGS, ...files});
  const term = Term.optui(['--menu', 'menu.json', ...args], {cwd, bin: cwd});
  await term.sees('F1 Help');
  return {term, cwd};
}

describe('the menu screen', () => {
  const shortcuts = [
    {name: 'one', key: 'o', title: 'First thing', help: 'What it is for', run: 'show 1'},
    {name: 'two', key: 't', title: 'Second thing', shell: 'show 2; exit 3'},
  ];

  test('shows title, help and command; a key runs it and another comes back', async () => {
    const {term} = await open(shortcuts);
    await term.sees(/❯ o +First thing.*What it is for.*\$ show 1/s);
    term.send('t');
    await term.sees(/show 2; exit 3'\n\["2"\]\n\n\[Failed, status 3\] Press any key/);
    term.send('o');
    await term.sees('❯ t  Second thing');
    term.send(KEY.up, KEY.enter);
    await term.sees(/\["2"\].*\["1"\]\n\n\[Done, status 0\]/s);
    term.send(' ');
    await term.sees('Esc Quit');
    term.send(KEY.escape);
    expect(await term.status()).toBe(130);
    expect(term.screen).toContain('["1"]');
  });

  test('/ searches, and keys are then text', async () => {
    const {term} = await open(shortcuts);
    term.send('z');
    await term.sees('Nothing has the key "z". Press / to search.');
    term.send('/', 'second');
    await term.noLongerSees('First thing');
    term.send(KEY.escape);
    await term.sees('First thing');
    term.send('/', 'two', KEY.enter);
    await term.sees('["2"]');
    expect(term.screen).not.toContain('["1"]');
  });

  test('a menu with no keys is searched by typing', async () => {
    const {term} = await open(shortcuts.map(({key, ...rest}) => rest));
    term.send('second', KEY.enter);
    await term.sees('["2"]');
  });

  test('a missing tool is named and does not run; an alternative does', async () => {
    const {term} = await open([
      {name: 'a', key: 'a', run: 'no-such-tool'},
      {name: 'b', key: 'b', run: 'no-such-tool', alternatives: ['show other']},
    ]);
    await term.sees('(no-such-tool is not installed)');
    term.send('a');
    await term.sees('! Cannot run: no-such-tool is not installed.');
    term.send(KEY.down);
    await term.sees('$ show other');
    term.send('b');
    await term.sees('["other"]');
  });

  test('a dangerous one asks first, and Enter says no', async () => {
    const {term, cwd} = await open([{name: 'a', key: 'a', danger: 'Wipes it all', run: 'touch wiped'}]);
    term.send('a');
    await term.sees(/Are you sure.*Wipes it all.*\$ touch wiped/s);
    term.send(KEY.enter);
    await term.sees('Esc Quit');
    expect(existsSync(`${cwd}/wiped`)).toBe(false);
    term.send('a', 'y');
    await term.sees(PAUSE);
    expect(existsSync(`${cwd}/wiped`)).toBe(true);
  });

  test('Ctrl-C ends a followed log and not the menu', async () => {
    const {term} = await open([{name: 'f', key: 'f', run: 'tail -F app.log'}], {files: {'app.log': 'last line\n'}});
    term.send('f');
    await term.sees('last line');
    term.send(ctrl('c'));
    await term.sees('[Stopped, status 130]');
    term.send(' ');
    await term.sees('Esc Quit');
  });

  test('a command that cannot start leaves its reason readable', async () => {
    const {term} = await open([{name: 'a', key: 'a', run: 'bad'}], {files: {bad: '#!/no/such/shell\n'}});
    term.send('a');
    await term.sees(/\$ bad\noptui: Cannot run bad: its interpreter is missing.*status 126\] Press any key/s);
    term.send(' ');
    await term.sees('Esc Quit');
  });

  test('with --print the chosen line is printed, even for a missing tool', async () => {
    const {term} = await open([{name: 'a', key: 'a', run: 'no-such-tool {x}'}], {args: ['--print']});
    term.send('a', 'b c', KEY.enter);
    expect(await term.status()).toBe(0);
    expect(term.screen.trim()).toBe("no-such-tool 'b c'");
  });
});

describe('variables', () => {
  const variables = {
    version: {file: 'app.conf', match: '^V=(.*)$'},
    host: {command: 'touch asked; echo far'},
    place: {env: 'NO_SUCH_VARIABLE', default: 'a b'},
    lost: {file: 'gone.conf'},
    slow: {command: 'sleep 60', default: 'x'},
  };
  const options = {variables, files: {'app.conf': 'V=4.2\n'}};

  test('files are read for the preview, and commands only for the run', async () => {
    const {term, cwd} = await open([{name: 'a', key: 'a', shell: 'show {version} {place} {host} | cat'}], options);
    await term.sees("$ show 4.2 'a b' {host} | cat");
    expect(existsSync(`${cwd}/asked`)).toBe(false);
    term.send('a');
    await term.sees(`$ show 4.2 'a b' far | cat\n["4.2","a b","far"]`);
    await term.sees(PAUSE);
    writeFileSync(`${cwd}/app.conf`, 'V=5\n');
    term.send(' ');
    await term.sees('$ show 5 ');
  });

  test('one that fails stays a placeholder, and the run names it and its file', async () => {
    const {term} = await open([{name: 'a', key: 'a', run: 'show {lost}'}], options);
    await term.sees('$ show {lost}');
    term.send('a');
    await term.sees(/variable lost of menu.json: cannot read gone.conf/);
  });

  test('a slow command is named, and Ctrl-C ends it without running anything', async () => {
    const {term, cwd} = await open([{name: 'a', key: 'a', run: 'touch {slow}'}], options);
    term.send('a');
    await term.sees('Waiting for: sleep 60');
    term.send(ctrl('c'));
    expect(await term.status()).toBe(130);
    expect(existsSync(`${cwd}/x`)).toBe(false);
  });

  test('--debug shows how far they got before a failure', async () => {
    const {term} = await open([{name: 'a', key: 'a', run: 'show {version} {lost}'}], {...options, args: ['--debug']});
    term.send('a');
    await term.sees(/version = "4.2", from app.conf\n.*variable lost.*Press any key/s);
  });
});

describe('questions', () => {
  const asking = (ask, run = 'show -- {x}', files = {}) => open([{name: 'a', key: 'a', run, ask: {x: ask}}], {files});

  test.each([
    ['text', 'Word', ['$(a) b', KEY.enter], ['$(a) b']],
    ['a default', {default: 'd'}, [KEY.enter], ['d']],
    ['nothing optional', {optional: true}, [KEY.enter], []],
    ['a choice', {choices: ['a', 'b']}, [KEY.down, KEY.enter], ['b']],
    ['a default choice', {choices: ['a', 'b'], default: 'b'}, [KEY.enter], ['b']],
    ['choices', {choices: ['a', 'b', 'c'], repeat: true}, [KEY.tab, KEY.end, KEY.tab, KEY.enter], ['a', 'c']],
    ['a listed choice', {choicesFrom: 'echo red; echo green'}, ['gre', KEY.enter], ['green']],
    ['a file', {type: 'file'}, ['menu.json', KEY.enter], ['menu.json']],
    ['a new file', {type: 'file', output: true, in: '/tmp'}, ['no such', KEY.enter], ['/tmp/no such']],
  ])('takes %s', async (_, ask, keys, values) => {
    const {term} = await asking(ask);
    term.send('a', ...keys);
    await term.sees(JSON.stringify(['--', ...values]));
  });

  test('previews the default, refuses a bad answer, and offers it again next time', async () => {
    const {term} = await asking({type: 'integer', prompt: 'How many', default: '7'});
    term.send('a');
    await term.sees(/How many.*\$ show -- 7/s);
    term.send('4x', KEY.enter);
    await term.sees(/^! .*number/m);
    term.send(KEY.backspace, '321', KEY.enter);
    await term.sees(PAUSE);
    term.send(' ');
    await term.sees('Esc Quit');
    term.send('a');
    await term.sees(/How many.*4321/s);
    term.send(KEY.escape);
    await term.sees('Esc Quit');
  });

  test('a secret reaches the child, and neither the screen nor the history', async () => {
    const {term, cwd} = await asking({type: 'secret'}, 'touch {x}');
    term.send('a', 'hunter2');
    await term.sees(': *******');
    term.send(KEY.enter);
    await term.sees(PAUSE);
    expect(existsSync(`${cwd}/hunter2`)).toBe(true);
    expect(storedText()).toContain('touch');
    expect(term.output + storedText()).not.toContain('hunter2');
  });

  test('a value with a dash is refused where it would be an option', async () => {
    const {term} = await asking('Word', 'show {x}');
    term.send('a', '-rf', KEY.enter);
    await term.sees('show could read it as an option');
    expect(term.output).not.toContain('["-rf"]');
  });

  test('a refused answer can be mended, and the earlier ones are kept', async () => {
    const {term} = await open([{name: 'a', key: 'a', shell: 'show {first} {x} $(({n} + {m}))'}]);
    term.send('a', 'kept', KEY.enter, '-rf', KEY.enter);
    await term.sees('x: The value of x');
    term.send(KEY.home, './', KEY.enter, '1', KEY.enter, '2', KEY.enter);
    await term.sees('["kept","./-rf","3"]');
  });

  describe('for a file by part of its name', () => {
    const logs = {'log/old My App.log': '', 'log/deep/my app.log': '', 'log/db.log': '', '.gitignore': '*.log\n'};
    const ask = {part: 'Part', x: {type: 'file', in: 'log', contains: '{part}'}};
    const openLogs = () => open([{name: 'a', key: 'a', run: 'show {x}', ask}], {files: logs});

    test('one match is taken at once', async () => {
      const {term, cwd} = await openLogs();
      term.send('a', 'db', KEY.enter);
      await term.sees(`["${cwd}/log/db.log"]`);
    });

    test('several are offered, newest first', async () => {
      const {term, cwd} = await openLogs();
      utimesSync(`${cwd}/log/deep/my app.log`, 1000, 1000);
      term.send('a', 'my app', KEY.enter);
      await term.sees(/❯ .*old My App.log.*\n.*deep\/my app.log/);
      expect(term.screen).not.toContain('db.log');
      term.send(KEY.down, KEY.enter);
      await term.sees(`["${cwd}/log/deep/my app.log"]`);
    });

    test('none is said so', async () => {
      const {term} = await openLogs();
      term.send('a', 'zzz', KEY.enter);
      await term.sees(/nothing in .*"zzz"/s);
    });
  });
});

describe('other actions', () => {
  test('cd without the integration opens a subshell that says how to leave', async () => {
    const {term, cwd} = await open([{name: 'a', key: 'a', cd: 'my logs'}], {files: {'my logs/': ''}});
    term.send('a');
    await term.sees('Type exit to leave it.');
    term.send('echo "in $PWD."', KEY.enter);
    await term.sees(`in ${cwd}/my logs.`);
    term.send('exit', KEY.enter);
    await term.sees('Esc Quit');
  });

  test('form opens the tool prefilled, and the menu comes back after its run', async () => {
    const {term} = await open([{name: 'a', key: 'a', form: 'ls -d {x}'}]);
    term.send('a', 'menu.json', KEY.enter);
    await term.sees(/\[x\] -d.*\$ ls -d menu.json/s);
    term.send(ctrl('r'));
    await term.sees(/^menu.json\n\n\[Done/m);
  });

  test.each(['--user=ada:{password}', '--unknown={password}', 'ada:{password}'])(
    'a secret in the form word %s stays one, in the form, the history and when reopened',
    async (word) => {
      const spec = 'name: keep\noptions: [{flags: [--user], value: {name: U}}]\noperands: [{name: WHO}]\n';
      const files = {keep: '#!/bin/sh\necho "$@" >> got\n', 'keep.optui.yaml': spec};
      const {term, cwd} = await open([{name: 'a', key: 'a', form: `keep ${word}`}], {files});
      term.send('a', 'hunter2', KEY.enter);
      await term.sees(/\$ keep .*\*{4}\n.*\^R Run/s);
      term.send(ctrl('r'));
      await term.sees(PAUSE);
      expect(storedText()).toContain('keep');
      expect(term.output + storedText()).not.toContain('hunter2');

      const again = Term.optui([], {cwd, bin: cwd});
      again.send(KEY.enter);
      await again.sees('Secrets are not stored');
      again.send(ctrl('r'));
      await again.sees('Put it in place of ****');
      again.send(
        KEY.enter,
        ctrl('u'),
        word.replace(/^--user=/, '').replace('{password}', 'hunter3'),
        KEY.enter,
        ctrl('r'),
      );
      expect(await again.status()).toBe(0);
      const runs = ['hunter2', 'hunter3'].map((secret) => `${word.replace('{password}', secret)}\n`);
      expect(readFileSync(`${cwd}/got`, 'utf8')).toBe(runs.join(''));
      expect(storedText()).not.toContain('hunter');
    },
  );
});
