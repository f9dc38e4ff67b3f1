import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {WentBack} from '../../src/catalogue/values/resolution.ts';
import {localTarget} from '../../src/target/local.ts';
import {scratch} from '../helpers/scratch.ts';
import {menuOf, prepare} from './prepare-helper.ts';

const BACK = undefined;

/** Gives `replies` in turn, and notes each question with the answer that it opens on. */
function replying(...replies) {
  const asked = [];
  const ask = async ({name, previous}) => {
    asked.push([name, ...previous].join('='));
    const reply = replies.shift();
    if (reply === BACK) throw new WentBack();
    return [reply];
  };
  return {ask, asked};
}

describe('going back', () => {
  test('reopens the question before with its answer, past what was given', async () => {
    const {ask, asked} = replying('1', '2', BACK, BACK, '3', '4', '5');
    expect((await prepare({run: 't {a} {given} {b} {c}'}, {given: 'g'}, {ask})).line).toBe('t 3 g 4 5');
    expect(asked).toEqual(['a', 'b', 'c', 'b=2', 'a=1', 'b=2', 'c']);
  });

  test('works out again what depends on the answer, and nothing from before it', async () => {
    const log = `${scratch({})}/log`;
    const variables = {first: {command: `echo run >>${log}; echo f`}, upper: {command: 'echo {a} | tr a-z A-Z'}};
    const {ask, asked} = replying('x', 'X', BACK, BACK, 'y', 'Y', 'z');
    const shortcut = {run: 't {first} {upper} {b} {c}', ask: {b: {choicesFrom: 'echo {upper}'}}};
    expect((await prepare(shortcut, {}, {ask, variables})).line).toBe('t f Y Y z');
    expect(asked).toEqual(['a', 'b', 'c', 'b=X', 'a=x', 'b', 'c']);
    expect(readFileSync(log, 'utf8')).toBe('run\n');
  });

  test('from the first question leaves', async () => {
    await expect(prepare({run: 't {a} {b}'}, {}, replying('1', BACK, BACK))).rejects.toBeInstanceOf(WentBack);
  });
});

describe('a pattern', () => {
  const order = (id) => ({run: 'order {id}', ask: {id: {pattern: '^[A-Z]{2}\\d{6}$', ...id}}});

  test('passes what matches', async () =>
    expect((await prepare(order(), {id: 'AB123456'})).line).toBe('order AB123456'));

  test.each([
    [{patternHelp: 'Two capitals and six digits'}, 'ab1', 'id in @it: Two capitals and six digits. Found "ab1".'],
    [{}, 'AB123456\nx', 'expected text that matches ^[A-Z]{2}\\d{6}$'],
    [{type: 'secret'}, 'hunter2', /found something else\.$/],
    [{default: 'none'}, 'AB123456', 'the default does not suit its question'],
    [{pattern: '('}, 'a', /^menu\.json:1:\d+: Invalid regular expression/],
  ])('with %j refuses %j', (more, id, message) => expect(prepare(order(more), {id})).rejects.toThrow(message));
});

test("a question's list is read from the answer that it names, which is asked first", async () => {
  const folder = scratch({'build.mk': 'all:\nclean:\n'});
  const ask = async ({live: [targets]}) => (targets ? (await targets.load()).slice(1) : [`${folder}/build.mk`]);
  const shortcut = {run: 'make {goal} -f {rules}', ask: {goal: {list: 'make-targets', listOf: 'rules'}}};
  expect((await prepare(shortcut, {}, {ask})).argv).toEqual(['make', 'clean', '-f', `${folder}/build.mk`]);
});

test('variables, needs and files come from the target that is handed in', async () => {
  const target = {
    ...localTarget,
    instant: undefined,
    environment: async () => ({variables: {HOME: '/far'}, folder: '/far/work'}),
    which: async (names) => names.map((name) => (name === 'far-tool' ? '/bin/far-tool' : undefined)),
    readFile: async (path) => Buffer.from(`text of ${path}`),
    run: async (argv) => ({status: 0, stdout: `ran ${argv.at(-1)}`, stderr: ''}),
    listFolder: async () => [{path: 'old/app.log', isFolder: false}],
    stat: async (paths) => paths.map(() => ({kind: 'file', modified: 0})),
  };
  const variables = {a: {file: '~/conf'}, b: {command: 'uptime'}};
  const shortcut = {run: 'echo', alternatives: ['far-tool {a} {b} {c}'], ask: {c: {in: 'logs', contains: 'app'}}};
  const {argv} = await prepare(shortcut, {}, {target, variables});
  expect(argv).toEqual(['far-tool', 'text of /far/conf', 'ran uptime', '/far/work/logs/old/app.log']);
});

describe('text that was probably not meant as a placeholder', () => {
  const doubtsOf = async (shell, more) => (await menuOf({shell, ...more})).doubts;

  test.each([
    ["awk '{print}' f", 'print'],
    ["awk 'NR == 1 {next} 1' f", 'next'],
    ["curl -w '%{http_code}' {url}", 'http_code'],
    ["jq '.[] | {name}' {file}", 'name'],
    ["sed -n '/a/{p}' f", 'p'],
    ['git log @{u}..', 'u'],
    ['git rev-parse HEAD^{tree}', 'tree'],
    ["tmux display -p '#{pane_id}'", 'pane_id'],
    ["perl -e 'print $ENV{HOME}'", 'HOME'],
    ["grep -P '\\\\p{Lu}' f", 'Lu'],
    ['ls | xargs -I{f} echo {f}', 'f'],
  ])('is named in %s', async (line, name) => {
    expect(await doubtsOf(line)).toEqual([expect.stringContaining(`in @it, {${name}} is a placeholder`)]);
  });

  test.each([
    "awk '\\{print}' {file}",
    "awk '{print $1}' {file} | grep '^{word}'",
    "awk '$1 > {limit}' f",
    "sed -n '{n}p' f",
    "sed 's/{old}/{new}/' f",
    'jq {filter} f',
    'ssh {user}@{host} uptime',
    `psql -c "select 1 where name like '%{part}%'"`,
  ])('is not found in %s', async (line) => expect(await doubtsOf(line)).toEqual([]));

  test('is meant where the menu asks for it', async () => {
    expect(await doubtsOf('date +%{letter}', {ask: {letter: 'Which field'}})).toEqual([]);
  });
});
