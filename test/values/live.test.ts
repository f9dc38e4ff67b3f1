import {existsSync, readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {parseWords} from '../../src/command/parse.ts';
import {localTarget} from '../../src/target/local.ts';
import {otherValues} from '../../src/ui/form/other-values.ts';
import {LiveValues} from '../../src/values/live.ts';
import {scratch} from '../helpers/scratch.ts';

const spec = {
  name: 't',
  options: [
    {flags: ['-d', '--data-set'], value: {}, repeat: true},
    {flags: ['--all']},
    {flags: ['--token'], value: {type: 'secret'}},
    {flags: ['-C'], value: {changesFolder: true}, repeat: true},
  ],
  operands: [{name: 'TABLE'}],
};

function load(choicesFrom, words = [], live = new LiveValues(localTarget), signal?) {
  return live.listsFor({choicesFrom}, otherValues(parseWords(spec, words)))[0].load(signal);
}

test.each([
  ["echo a b | awk '{print}'", [], ['a b']],
  ['X=1; echo ${X} {TABLE}', ['t'], ['1 {TABLE}']],
  ['printf "%s\\n" "$optui_data_set" "$optui_TABLE"', ['-d', "$(a)'; b", '-d', 'c', '`d`'], ["$(a)'; b", 'c', '`d`']],
  ['echo "$optui_all:$optui_d"', ['--all'], ['1:']],
  ['echo "token=$optui_token"', ['--token', 'hunter2'], ['token=']],
])('%s after %j lists %j', async (script, words, choices) => expect(await load(script, words)).toEqual(choices));

test('folders follow one from another', () => {
  expect(otherValues(parseWords(spec, ['-C', 'x', '-C', '/a', '-C', 'b'])).folder).toBe('/a/b');
});

test('a command runs again only when a value that it uses has changed', async () => {
  const log = `${scratch({})}/log`;
  const live = new LiveValues(localTarget);
  for (const words of [['a'], ['a', '--all'], ['b']]) await load(`echo "$optui_TABLE" >>${log}`, words, live);
  expect(readFileSync(log, 'utf8')).toBe('a\nb\n');
});

test('cancelling ends the command', async () => {
  const started = `${scratch({})}/started`;
  const reading = new AbortController();
  const loading = load(`touch ${started}; sleep 60`, [], undefined, reading.signal);
  await expect.poll(() => existsSync(started)).toBe(true);
  reading.abort();
  await expect(loading).rejects.toThrow('was cancelled');
});
