import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {readHistory} from '../../src/store/history.ts';
import {listPresets} from '../../src/store/presets.ts';
import {storedText} from '../helpers/menus.ts';
import {optui, SHOW_ARGS} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const SPEC = `name: show
options:
  - {flags: [--host], value: {name: HOST}}
  - {flags: [--token], value: {name: TOKEN, type: secret}}
operands:
  - {name: FILE, type: file, repeat: true}
`;

/** A folder with the tool `show`, its spec, and two files. */
function place(files = {'show.optui.yaml': SPEC}) {
  const cwd = scratch({show: SHOW_ARGS, keep: '#!/bin/sh\necho "$@" > got\n', a: '', 'b c': '', ...files});
  return {cwd, bin: cwd};
}

/** Until then the terminal would take Ctrl-R, Ctrl-S and Ctrl-O for itself. */
async function opened(args, options = {}) {
  const term = Term.optui(args, options);
  await term.sees('F1 Help');
  return term;
}

async function run(args, options = {}) {
  const term = await opened(args, options);
  term.send(ctrl('r'));
  await term.status();
  return term;
}

async function save(name, args, options = {}) {
  const term = await opened(args, options);
  term.send(ctrl('s'), name, KEY.enter);
  await term.sees(`Saved. Run it with: optui @${name}`);
  term.send(ctrl('c'));
  await term.status();
}

const copied = (term) => Buffer.from(/\]52;c;([\w+/=]*)/.exec(term.output)?.[1] ?? '', 'base64').toString();

describe('history', () => {
  test('offers the last run before the recipes', async () => {
    const options = place();
    await run(['ls', '-1', 'a'], options);
    const term = await opened(['ls'], options);
    term.send(ctrl('o'), KEY.enter);
    await term.sees(/\$ ls -1 a\n[\s\S]*\^R Run/);
  });

  test('a run can be recalled, copied, saved by name and edited', async () => {
    const options = place();
    await run(['ls', '-l'], options);
    await run(['ls', 'missing'], options);
    await run(['show', 'a'], options);
    expect(readHistory().map(({status, folder}) => [status, folder])).toEqual([0, 2, 0].map((s) => [s, options.cwd]));

    const term = await opened(['ls'], options);
    term.send(ctrl('o'));
    await term.sees(/ls missing .*status 2\n.*ls -l/);
    expect(term.screen).not.toContain('show a');
    term.send('ls -l', ctrl('y'));
    await term.sees('Copied');
    expect(copied(term)).toBe('ls -l');
    term.send(ctrl('s'), 'long', KEY.enter);
    await term.sees('Saved');
    term.send(KEY.enter, '-a', KEY.enter, ctrl('p'));
    await term.status();
    expect(term.screen.trim()).toBe('ls -l --all');
    expect(optui(['-yp', '@long']).stdout).toBe('ls -l');
  });

  test('a field offers its earlier values', async () => {
    const options = place();
    await run(['show', '--host', 'first.example'], options);
    const term = await opened(['show'], options);
    term.send('--host', KEY.enter);
    await term.sees('first.example');
    term.send(KEY.down, KEY.enter, ctrl('r'));
    await term.sees('["--host","first.example"]');
  });

  test('OPTUI_HISTORY=off and the settings file each switch it off', async () => {
    await run(['ls'], {env: {OPTUI_HISTORY: 'off'}});
    await run(['ls'], {env: {OPTUI_SYSTEM_DIR: scratch({'config.yaml': 'history: false\n'})}});
    expect(readHistory()).toEqual([]);
    await run(['ls']);
    expect(readHistory()).toHaveLength(1);
  });

  test('twenty instances that run at once lose no entry', async () => {
    const names = Array.from({length: 20}, (_, index) => `file-${index}`);
    const terms = names.map((name) => Term.optui(['ls', name]));
    for (const term of terms) await term.sees('^R Run');
    for (const term of terms) term.send(ctrl('r'));
    for (const term of terms) await term.status();
    expect(
      readHistory()
        .flatMap(({command}) => command.args)
        .sort(),
    ).toEqual(names.sort());
  });
});

describe('a secret', () => {
  const args = ['keep', '--token', 'hunter2', '--host', 'h'];
  const secretPlace = () => place({'keep.optui.yaml': SPEC});
  const got = ({cwd}) => readFileSync(`${cwd}/got`, 'utf8').trim();

  test('is on neither the screen nor the disk, and a recalled run lacks it', async () => {
    const options = secretPlace();
    const first = await run(args, options);
    expect(got(options)).toBe('--token hunter2 --host h');
    await save('mine', args, options);
    expect(first.output + storedText()).not.toContain('hunter2');

    const term = await opened(['keep'], options);
    term.send(ctrl('o'), KEY.end, KEY.enter);
    await term.sees('Fill in --token again');
    term.send(ctrl('r'));
    await term.status();
    expect(got(options)).toBe('--host h');
  });

  test.each([
    ['as it was', SPEC],
    ['no longer marking it', SPEC.replace(', type: secret', '')],
  ])('is asked for by a preset, with the spec %s', async (_, spec) => {
    const options = secretPlace();
    await save('mine', args, options);
    writeFileSync(`${options.cwd}/keep.optui.yaml`, spec);
    expect(optui(['-y', '@mine'], options).stderr).toContain('needs its secret --token. Give it as token=VALUE');
    expect(await Term.optui(['@mine', 'token=given'], options).status()).toBe(0);
    expect(got(options)).toBe('--token given --host h');

    const term = await opened(['@mine'], options);
    await term.sees('--token');
    term.send('typed', KEY.enter);
    expect(await term.status()).toBe(0);
    expect(got(options)).toBe('--token typed --host h');
    expect(term.output + storedText()).not.toMatch(/given|typed/);
  });
});

describe('a preset', () => {
  test('says that it hides a shortcut of its name', async () => {
    const term = await opened(['show'], place());
    term.send(ctrl('s'), 'disk', KEY.enter);
    await term.sees('It hides the shortcut "Free disk space"');
  });

  test('is listed with the way that its files are passed', async () => {
    await save('every', ['--each', 'show', 'a', 'b c'], place());
    expect(optui(['--list']).stdout).toMatch(/^@every +show a 'b c' \(once for each file\)$/m);
    expect(JSON.parse(optui(['--list', '--json']).stdout)[0]).toMatchObject({name: 'every', delivery: 'each'});
  });

  test('is listed and run, renamed and deleted', async () => {
    const options = place();
    await save('first', ['show', '--host', 'h', '--', 'x'], options);
    expect(optui(['--list']).stdout).toMatch(/^@first +show --host h x$/m);
    expect(optui(['-y', '@first', '--', 'y'], options).stdout).toBe('["--host","h","x","y"]');
    const direct = await run([], options);
    expect(direct.screen).toContain('["--host","h","x"]');

    const term = await opened(['show'], options);
    term.send(ctrl('o'), KEY.f2, ctrl('u'), 'second', KEY.enter);
    await term.sees(/❯ @second.*Renamed/s);
    expect(listPresets().map(({name}) => name)).toEqual(['second']);
    term.send(KEY.delete, 'y');
    await term.sees('Deleted @second.');
    expect(listPresets()).toEqual([]);
  });

  test('is replaced only after a question', async () => {
    await save('mine', ['ls', '-l']);
    const term = await opened(['ls', '-a']);
    term.send(ctrl('s'), 'mine', KEY.enter);
    await term.sees(/Replace @mine\?.*\$ ls -l/s);
    term.send('y');
    await term.sees('Saved');
    expect(optui(['-yp', '@mine']).stdout).toBe('ls -a');
  });

  test('finds its script and spec from another folder, and outlives the spec', async () => {
    const {cwd} = place({'my.yaml': SPEC});
    await save('mine', ['--spec', 'my.yaml', './show', '--token', 'hunter2'], {cwd});
    const elsewhere = (...given) => optui(['-y', '@mine', ...given], {cwd: scratch()});
    expect(elsewhere('token=t')).toMatchObject({stdout: '["--token","t"]', stderr: ''});
    rmSync(`${cwd}/my.yaml`);
    expect(elsewhere()).toMatchObject({stdout: '', stderr: expect.stringMatching(/is gone.*needs its secret/s)});
  });

  test.each([
    ['--each', '["a"]\n["b c"]', "show a\nshow 'b c'"],
    ['--feed', '[]', `printf '%s\\n' a 'b c' | show`],
  ])('saved with %s runs and copies that way', async (flag, output, lines) => {
    const options = place();
    await save('mine', [flag, 'show', 'a', 'b c'], options);
    expect(optui(['-y', '@mine'], options).stdout).toBe(output);
    const term = await opened([], options);
    term.send(ctrl('y'));
    await term.sees('Copied');
    expect(copied(term)).toBe(lines);
  });
});
