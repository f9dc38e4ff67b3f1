import {spawnSync} from 'node:child_process';
import {readdirSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {UserError} from '../../src/system/error.ts';
import {DISCARD, holds} from '../helpers/property.ts';
import {scratch} from '../helpers/scratch.ts';
import {menuOf, outputOf, prepare, prepareIn} from './prepare-helper.ts';

const FRAGMENTS = [
  '$(touch hit)',
  '`touch hit`',
  ';touch hit;',
  '\nEOF\n',
  '$HOME',
  '{x}',
  ...'\'"\\ \n\t*~#!&|<>(){}=a,é$',
];
const hostile = fc.array(fc.constantFrom(...FRAGMENTS), {maxLength: 6}).map((parts) => parts.join(''));

// Each prints the value between brackets.
test.each([
  'printf [%s] {x}',
  'printf %s "[{x}]"',
  "printf %s '[{x}]'",
  'printf %s \\[{x}\\]',
  'printf %s "[$UNSET{x}]"',
  'v={x}; printf [%s] "$v"',
  'IFS=,; printf [%s] {x}',
  'printf %s "$(printf [%s] {x})"',
  'printf %s "$(printf %s "$(printf %s \'[{x}]\')")"',
  'printf %s "`printf [%s] {x}`"',
  'v=`printf %s "[{x}]"`; printf %s "$v"',
  'printf %s "$(case a in a) printf [%s] {x};; esac)"',
  'printf [%s] "${UNSET:-{x}}"',
  'printf [%s] ${UNSET:-{x}}',
  'cat <<EOF\n[{x}]\nEOF',
  'cat <<-EOF\n\t[{x}]\n\tEOF',
  "cat <<'EOF'\n[{x}]\nEOF",
  'cat <<EOF\n$(printf [%s] {x})\nEOF',
  "cat <<A >/dev/null; cat <<B\nit's\nA\n[{x}]\nB",
  "cat <<A >/dev/null\nit's\nA\nprintf [%s] {x}",
  "# it's {x}\nprintf [%s] {x} # {unasked}",
  'printf [%s] {x}</dev/null',
])('a value stays data in %j', async (shell) => {
  const [menu, folder] = [await menuOf({shell}), scratch({'a.txt': ''})];
  const property = fc.asyncProperty(hostile, async (x) => {
    const [, , script] = (await prepareIn(menu, 'it', {x})).argv;
    for (const sh of ['dash', 'bash']) expect(outputOf([sh, '-c', script], folder).trimEnd()).toBe(`[${x}]`);
  });
  await fc.assert(property, {numRuns: fc.readConfigureGlobal().numRuns / 8});
  expect(readdirSync(folder)).toEqual(['a.txt']);
});

test.each(['sh', 'bash', 'zsh', 'ksh', 'fish'])('the line does the same in %s', async (dialect) => {
  const folder = scratch({'a.txt': ''});
  const scripts = ['printf [%s] {x} "<{x}>" \'{x}\' | cat', 'echo a {x} | cat', 'printf %s {x} *.none; cd /'];
  const property = fc.asyncProperty(fc.constantFrom(...scripts), hostile, async (shell, x) => {
    const {argv, line} = await prepare({shell}, {x}, {dialect});
    expect(outputOf([dialect, '-c', line], folder)).toBe(outputOf(argv, folder));
  });
  await fc.assert(property, {numRuns: fc.readConfigureGlobal().numRuns / 5});
});

test.each([
  ['grep -F -e {x} a.log | wc -l', 'a b', 'bash', "grep -F -e 'a b' a.log | wc -l"],
  ['du {x} 2>/dev/null | sort', '/var', 'zsh', 'du /var 2>/dev/null | sort'],
  ['cat {x}/*.log | wc', 'a b', 'sh', "cat 'a b'/*.log | wc"],
  ['cat {x}/*.log | wc', 'a', 'zsh', "sh -c 'cat a/*.log | wc'"],
  ['cd {x} && ls', 'a', 'sh', "sh -c 'cd a && ls'"],
  ['ls {x} | wc', 'a', 'fish', "sh -c 'ls a | wc'"],
])('%j with %j reads in %s as %j', async (shell, x, dialect, line) => {
  expect((await prepare({shell}, {x}, {dialect})).line).toBe(line);
});

test('bytes that are not UTF-8 arrive as they are', async () => {
  const {argv} = await prepare({shell: 'printf %s "{x}" | cat'}, {x: 'caf\udce9'});
  expect([...spawnSync('sh', argv.slice(1)).stdout]).toEqual([0x63, 0x61, 0x66, 0xe9]);
});

test('a quoted here-document keeps its own text as well', async () => {
  const {argv} = await prepare({shell: "cat <<'E'\n$HOME `a` \\n {x}\\\nE"}, {x: '$b'});
  expect(outputOf(argv)).toBe('$HOME `a` \\n $b\\\n');
});

test.each(['echo $((1-{x}))', 'n={x}; echo $((1-n))', '[[ {x} -eq 1 ]] || echo 6', 'a[{x}]=1; echo 6'])(
  'a sum takes only whole numbers in %j',
  async (shell) => {
    await expect(prepare({shell}, {x: 'a[$(touch hit)]'})).rejects.toThrow('has to be a whole number');
    if (shell.includes('$((')) expect(outputOf((await prepare({shell}, {x: '-5'})).argv)).toBe('6\n');
  },
);

test.each([
  ['echo ${v:{x}}', 'no quoting keeps {x} as data'],
  ["echo $'{x}'", 'no quoting keeps {x} as data'],
  ['echo `echo \\`echo {x}\\``', 'no quoting keeps {x} as data'],
  ['cat <<{x}\na', 'no quoting keeps {x} as data'],
  ["echo $'\\'' {x} '", 'never closed'],
  ["echo $'\\'' {x}", 'shells disagree'],
  ['echo "{x}', 'never closed'],
  ['eval {x}', 'eval would run {x} as a command'],
  ['sudo sh -c "{x}"', 'sh would run {x} as a command'],
  [`echo ${'$('.repeat(100)}`, 'nested more than'],
])('%j is refused', async (shell, message) => {
  await expect(menuOf({shell})).rejects.toThrow(message);
});

test.each([
  ['printf [%s] a | cat; printf [%s]', '[a][b c][]'],
  ['printf [%s] "$@" | cat', '[b c][]'],
])('the tail goes to %j', async (shell, output) => {
  const {argv, line} = await prepare({shell}, {}, {tail: ['b c', '']});
  expect([outputOf(argv), outputOf(['sh', '-c', line])]).toEqual([output, output]);
});

test.each(['ls # all', 'ls;', 'for a in b; do ls; done', 'cat <<E\na\nE', '(ls)'])(
  '%j takes no tail',
  async (shell) => {
    await expect(prepare({shell}, {}, {tail: ['a']})).rejects.toThrow('takes no words after --');
  },
);

test('any template is refused or keeps its value from being run', async () => {
  const syntax = [
    '{x}',
    '{x}',
    '{x}',
    'echo ',
    '$(',
    '${v:-',
    '$((',
    '))',
    '<<E\n',
    "<<'E'\n",
    '\nE\n',
    ...'\'"`\\ \n;#)}$',
  ];
  const around = fc.string({unit: fc.constantFrom(...syntax), maxLength: 3});
  const templates = fc.tuple(around, around).map(([before, after]) => `echo ${before}{x}${after}`);
  const x = `a'$(touch hit)'"$(touch hit)"\`touch hit\`;touch hit;\\';touch hit;'\\";touch hit;#`;
  const folder = scratch();
  const staysData = async (shell) => {
    const result = await prepare({shell}, {x}).catch((error) => error);
    if (result instanceof UserError) return DISCARD;
    if (result instanceof Error) throw result;
    for (const sh of ['dash', 'bash']) outputOf([sh, ...result.argv.slice(1)], folder);
    expect(readdirSync(folder)).toEqual([]);
  };
  await holds([templates], staysData, {keeps: 0.25, numRuns: fc.readConfigureGlobal().numRuns * 2});
});
