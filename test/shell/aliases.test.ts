import {expect, test} from 'vitest';
import {commandBehindAliases, parseAliases} from '../../src/shell/aliases.ts';
import {optui} from '../helpers/program.ts';

const LIST = [
  ...['g=git', 'ls=ls --color=auto', 'll=ls -la', 'ge=grep -ie', 't=tar cfz', 'a=b 1', 'b=a 2', 'find'],
  ...['sudo=sudo ', 'root=env A=1', 'c=LANG=C sort -r', 'top=du | sort', 'q=grep 2>/dev/null -r', 'f=find .'],
]
  .map((entry) => `${entry}\0`)
  .join('');

const isWrapper = (program) => (['sudo', 'env', 'time'].includes(program) ? 0 : undefined);

function expanded(line, dialect = 'bash') {
  const {before, words, after} = commandBehindAliases(line, parseAliases(LIST), dialect, isWrapper, line.length);
  return `${before}«${words.map(({typed}) => typed).join(' ')}»${after}`;
}

test.each([
  ['g log', '«git log»'],
  ['ll x', '«\\ls --color=auto -la x»'],
  ['a', '«\\a 2 1»'],
  ['\\g log', '«\\g log»'],
  ["'g' g", "«'g' g»"],
  ['ll; A=1 time g log', 'll; A=1 time «git log»'],
  ['echo $(g log', 'echo $(«git log»'],
  ['env g log', 'env «g log»'],
  ['sudo g log', 'sudo  «git log»'],
  ['root make', 'root «make»'],
  ['top -n', 'du | «sort -n»'],
])('written out, %s is %s', (line, marked) => {
  expect(expanded(line)).toBe(marked);
});

test.each([
  ['fish', 'ls', '«command ls --color=auto»'],
  ['nu', 'find x', '«^find x»'],
])('in %s, %s is written out as %s', (dialect, line, marked) => {
  expect(expanded(line, dialect)).toBe(marked);
});

const printed = (line, shell = 'bash') =>
  optui(['--yes', '--print', '--shell', shell, '--aliases', '--line', line], {input: LIST}).stdout;

test.each([
  ['ll -tr >out', 'll -t -r >out'],
  ['ge "a b" -qn', 'ge "a b" -q -n'],
  ['sudo ll -tr', 'sudo ll -t -r'],
  ['c -nu f | wc', 'c -n -u f | wc'],
  ['top -nr', 'top -n -r'],
  ['q -in x >out .', 'q -i -n x . >out'],
  ['t out.tgz a', 'tar -c -f out.tgz -z a'],
])('%s comes back as %s', (line, result) => {
  expect(printed(line)).toBe(result);
});

test("an alias of one of nushell's own commands is written out, so that the program runs", () => {
  expect(printed('f -name x', 'nu')).toBe('^find . -name x');
});
