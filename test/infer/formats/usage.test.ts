import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {parseAnySpec} from '../../../src/infer/formats/list.ts';
import {checkSpec} from '../../../src/spec/check.ts';
import {localTarget} from '../../../src/target/local.ts';
import {LiveValues} from '../../../src/values/live.ts';
import {optui} from '../../helpers/program.ts';
import {scratch} from '../../helpers/scratch.ts';

const read = (text) => parseAnySpec(text, 't.kdl');

const KILN = `
name "The Kiln"
bin "kiln"
about "Fires pots"
flag "-v --verbose" count=#true global=#true help="Say more"
cmd "fire" help="Start a firing" effect="destructive" {
  alias "f"
  flag "--cone <n>" required=#true { choices "6" "10" }
  arg "<pot>..." help="What goes in"
  example "kiln fire --cone 6 bowl" header="Fire one bowl"
}
`;

test('a spec gives its name, global flags, subcommands and examples', async () => {
  const spec = await read(KILN);
  expect(checkSpec(spec)).toEqual([]);
  expect(spec).toMatchObject({
    name: 'kiln',
    description: 'Fires pots',
    options: [{flags: ['-v', '--verbose'], repeat: true, global: true, description: 'Say more'}],
    commands: [
      {
        name: 'fire',
        aliases: ['f'],
        danger: expect.any(String),
        options: [{flags: ['--cone'], required: true, value: {choices: ['6', '10']}}],
        operands: [{name: 'pot', required: true, repeat: true}],
        recipes: [{name: 'Fire one bowl', run: 'kiln fire --cone 6 bowl'}],
      },
    ],
  });
});

test('KDL 1 gives the same spec as KDL 2', async () => {
  expect(await read(KILN.replaceAll('#true', 'true').replace('"10" }', '"10"; }'))).toEqual(await read(KILN));
});

test.each([
  ['flag "--who" { alias "-w"; arg "<name>" }', {flags: ['-w', '--who'], value: {name: 'name'}}],
  ['flag "--add... <x>"', {flags: ['--add'], repeat: true}],
  ['flag "--add <x>..."', {repeat: undefined, value: {greedy: true}}],
  ['flag "--add <x>" var=#true delimiter=","', {repeat: true, value: {separator: ','}}],
  ['flag "--span <from> <to>"', {value: {count: 2}}],
  ['flag "--glaze" negate="--no-glaze"', {negation: '--no-glaze', value: undefined}],
  ['flag "--hue <when>" default_missing="on" require_equals=#true', {value: {optional: true, nextWord: undefined}}],
  ['flag "--port <n>" require_equals=#true', {value: {attached: true}}],
  ['flag "--in <dir>" default="."', {value: {type: 'directory', default: '.'}}],
  ['flag "--key <k>" required=#true env="KEY"', {required: undefined}],
  ['flag "--clay <c>" { choices strict=#false "red" }', {value: {choices: ['red'], open: true}}],
  ['flag "--old" hide=#true', {hidden: true}],
  ['flag "--a" conflicts="--b"\nflag "--b"', {conflicts: ['--b']}],
  ['flag "--a"\nflag "--b" required_if="--a"', {requires: ['--b']}],
  ['flag "--a" requires="--b"\nflag "--b <n>" default="1"', {requires: []}],
  ['flag "--a"\nflag "--b"\ngroup "side" "--a" "--b" required=#true', {conflicts: ['--b'], group: 'side'}],
  ['flagset "s" { flag "--a"; use "s" }\nuse "s"', {flags: ['--a']}],
])('%s', async (text, option) => {
  const spec = await read(text);
  expect(spec.options[0]).toMatchObject(option);
  expect(checkSpec(spec)).toEqual([]);
});

test.each([
  ['arg "[pot]"', [{name: 'pot', required: undefined}]],
  ['arg "<pot>" default="cup"', [{required: undefined, default: 'cup'}]],
  ['arg "<from> <to>"', [{name: 'from'}, {name: 'to'}]],
  ['arg "[-- rest]..."', [{name: 'rest', afterDoubleDash: true, repeat: true}]],
  ['bin "t"\nmount run="t tasks"', [{repeat: true}]],
])('%s', async (text, operands) => {
  expect((await read(text)).operands).toMatchObject(operands);
});

test('a completer runs with the operand before it, which stays data', async () => {
  const {operands} = await read(`
arg "<shelf>"
arg "<pot>"
complete "pot" descriptions=#true run="echo {{ words[PREV] | shell_quote }}:on the shelf"`);
  const [list] = new LiveValues(localTarget).listsFor(operands[1], {named: new Map([['shelf', ['$(id) x']]])});
  expect(await list.load()).toEqual([{value: '$(id) x', description: 'on the shelf'}]);
});

test('a script holds its spec in comments', async () => {
  const spec = await parseAnySpec('#!/bin/sh\n#USAGE flag "-n --dry-run"\n# [USAGE] arg "<host>"\necho\n', 'deploy');
  expect(spec).toMatchObject({name: 'deploy', options: [{flags: ['-n', '--dry-run']}], operands: [{name: 'host'}]});
});

test.each([
  ['bin "t"\nflag "--a" help="open\nflag "--b"', /^t\.kdl:2:\d+: not valid KDL/],
  ['cmd "a" {\n', /^t\.kdl:2:1: not valid KDL: a \{ is never closed/],
  ['flag "--a" global=true\ncmd "x" {\n  flag "--b" = \n}', /^t\.kdl:3:\d+: not valid KDL/],
  ['bin "t"\ncmd "x" {\n  flag "force"\n}', /^t\.kdl:3:3: expected flags such as/],
  ['bin "t"\narg', /^t\.kdl:2:1: an arg node needs a name/],
  ['bin "t"\n\ncmd', /^t\.kdl:3:1: a cmd node needs a name/],
  ['bin "t"\nuse "none"', /^t\.kdl:2:1: no flagset is named "none"/],
  ['include file="t.kdl"', /^t\.kdl:1:1: the includes lead in a circle/],
  ['include file="absent.kdl"', /^t\.kdl:1:1: .*absent\.kdl/],
  ['', /^t\.kdl: this is no usage spec/],
  ['cmd "a" {\n'.repeat(5000), /^t\.kdl: its nodes are nested too deeply/],
  [`// ${'x'.repeat(3_000_000)}`, /^t\.kdl: a KDL file may have at most 2 MiB/],
])('broken file %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('--spec builds a line from it and enforces its rules, and --check reads it', () => {
  const cwd = scratch({'kiln.usage.kdl': KILN});
  const line = (...args) => optui(['--spec', 'kiln.usage.kdl', '--yes', '--print', 'kiln', ...args], {cwd});
  expect(line('f', '-vv', '--cone=6', 'a b').stdout).toBe("kiln f -v -v --cone=6 'a b'");
  expect(line('fire', '--cone', '7', 'cup')).toMatchObject({exitCode: 2, stderr: expect.stringContaining('6 or 10')});
  expect(optui(['--check', 'kiln.usage.kdl'], {cwd}).stdout).toContain('ok, a spec for kiln');
});

test('a change to an included file is noticed, though a large spec is cached', () => {
  const cwd = scratch({
    't.kdl': `bin "t"\ninclude file="more.kdl"\n// ${'x'.repeat(20_000)}`,
    'more.kdl': 'flag "--one"',
  });
  const dump = () => optui(['--spec', 't.kdl', '--dump-spec', 't'], {cwd}).stdout;
  expect(dump()).toContain('--one');
  writeFileSync(join(cwd, 'more.kdl'), `${readFileSync(join(cwd, 'more.kdl'))}\nflag "--two"`);
  expect(dump()).toContain('--two');
});
