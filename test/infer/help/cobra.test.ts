import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {inferSpec} from '../../../src/infer/infer.ts';
import {capture} from '../../../src/system/capture.ts';
import {localTarget} from '../../../src/target/local.ts';
import {completionRequest, parseCandidates} from '../../../src/values/cobra.ts';
import {LiveValues} from '../../../src/values/live.ts';
import {scratch} from '../../helpers/scratch.ts';

const HUGO = '/usr/bin/hugo';
const optionOf = (spec, flag) => spec.options.find(({flags}) => flags.includes(flag));
const valuesOf = (field, named = {}) =>
  new LiveValues(localTarget).listsFor(field, {named: new Map(Object.entries(named))})[0].load();

test("hugo's subcommands and flags are found, and the defaults on its pages are not taken for names", async () => {
  const {spec} = await inferSpec({executable: HUGO, command: ['hugo', 'server']});
  expect(optionOf(spec, '--port').value).toMatchObject({type: 'integer', default: '1313'});
  expect(optionOf(spec, '--port').value.name).not.toBe('1313');
  expect(optionOf(spec, '--disableKinds').value.optional).toBeUndefined();
  expect(optionOf(spec, '--buildDrafts').value).toBeUndefined();
  const {spec: list} = await inferSpec({executable: HUGO, command: ['hugo', 'list'], from: 'help'});
  expect(list.commands.map(({name}) => name)).toEqual(expect.arrayContaining(['drafts', 'future']));
});

test('hugo gives live values for an operand, which depend on the words before it', async () => {
  const {spec} = await inferSpec({executable: HUGO, command: ['hugo', 'help'], from: 'help'});
  expect(await valuesOf(spec.operands[0])).toContainEqual({value: 'server', description: expect.any(String)});
  expect(await valuesOf({completer: [HUGO, '__complete', 'help', '{A}']}, {A: ['new']})).toContainEqual({
    value: 'theme',
    description: expect.any(String),
  });
});

/** Its help lists nothing, so all has to come through the protocol. It logs each call beside itself. */
const FERRY = `#!/bin/sh
echo "$*" >> "$0.log"
case "$*" in
  '__complete -') printf -- '--port\\tWhere to\\n-p\\tWhere to\\n--fast\\tHurry\\n' ;;
  '__complete ') printf 'sail\\tSet off\\nhelp\\tHelp\\n' ;;
  '__complete --port -') echo 'flag needs an argument: --port' >&2 ;;
  '__complete --fast --port ') printf 'Oban\\tNearest\\n_activeHelp_ Pick one\\n--needed\\n' ;;
  __complete*) ;;
  *) echo A ferry; exit ;;
esac
echo :4
`;

test('a program whose help is bare is asked for its flags, subcommands and values', async () => {
  const executable = join(scratch({ferry: FERRY}), 'ferry');
  const {spec} = await inferSpec({executable, command: ['ferry'], from: 'help'});
  expect(spec.commands.map(({name}) => name)).toEqual(['sail', 'help']);
  expect(spec.options).toMatchObject([{flags: ['-p', '--port'], description: 'Where to'}, {flags: ['--fast']}]);
  expect(spec.options[1].value).toBeUndefined();
  expect(await valuesOf(spec.options[0].value, {'--fast': []})).toEqual([{value: 'Oban', description: 'Nearest'}]);
});

test('without consent it is not asked', async () => {
  const executable = join(scratch({ferry: FERRY}), 'ferry');
  await inferSpec({executable, command: ['ferry']});
  expect(existsSync(`${executable}.log`)).toBe(false);
});

test('a program that shows no sign of cobra never gets __complete as an operand', async () => {
  const executable = join(scratch({plain: '#!/bin/sh\necho "$*" >> "$0.log"; echo "  -a  All"'}), 'plain');
  await inferSpec({executable, command: ['plain'], from: 'help'});
  expect(readFileSync(`${executable}.log`, 'utf8')).toBe('--help\n');
});

test("another machine's program is asked there, and its copy is not run", async () => {
  const [copy, program] = [0, 1].map(() => join(scratch({ferry: FERRY}), 'ferry'));
  const elsewhere = {host: 'far', program, manFolders: [], run: capture};
  const {spec} = await inferSpec({executable: copy, command: ['ferry'], from: 'help', elsewhere});
  expect(spec.options[0].value.completer).toEqual([program, '__complete', '--port']);
  expect(existsSync(`${copy}.log`)).toBe(false);
});

test.each([
  ['a\tFirst\nb\n:4\nCompletion ended', [['a', 'First'], ['b']]],
  ['yaml\njson\n:8\n', []],
  ['a\n:1\n', []],
  ['unknown command "__complete"', undefined],
])('the answer %j', (output, candidates) => {
  expect(parseCandidates(output)).toEqual(candidates);
});

test('the options that are set go along, before the flag that is asked about', () => {
  const named = new Map([
    ['-n', ['a b']],
    ['--space', ['a b']],
  ]);
  expect(completionRequest(['k', '__complete', 'get', '--pod'], named)).toEqual([
    'k',
    '__complete',
    'get',
    '--space=a b',
    '--pod',
    '',
  ]);
});
