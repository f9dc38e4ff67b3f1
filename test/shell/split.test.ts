import fc from 'fast-check';
import {expect, test} from 'vitest';
import {splitWords} from '../../src/shell/split.ts';
import {attempt, UserError} from '../../src/system/error.ts';
import {runShell, SHELLS, shown} from './real-shells.ts';

test.each([
  ['sh', `  a  'b c' "d e"f \\g ''`, ['a', 'b c', 'd ef', 'g', '']],
  ['sh', 'a|b ; #c ( >d', ['a|b', ';', '#c', '(', '>d']],
  ['sh', 'a \\\n b\\\nc\nd', ['a', 'bc', 'd']],
  ['sh', '"a\\b\\$\\"" x\\', ['a\\b$"', 'x\\']],
  ['sh', `less {log} {} '{print $1}' [ a$ ! 'a*'`, ['less', '{log}', '{}', '{print $1}', '[', 'a$', '!', 'a*']],
  ['bash', `$'a\\tb\\'\\x41\\101\\u65e5\\cA\\q' $"x"`, ["a\tb'AA日\x01\\q", 'x']],
  ['fish', `'a\\'\\\\\\b' a\\nb\\x41 [a] !! \`a\``, ["a'\\\\b", 'a\nbA', '[a]', '!!', '`a`']],
  ['tcsh', `'a\\!' "b\\"`, ['a!', 'b\\']],
  ['nu', `^'a b' r#'it's'# "a\\n\\u{41}" \`c d\` --e="f g" x\\`, ['a b', "it's", 'a\nA', 'c d', '--e=f g', 'x\\']],
  ['powershell', `& 'a b' 'it''s' "a\`n""" C:\\x`, ['a b', "it's", 'a\n"', 'C:\\x']],
])('%s splits %s', (dialect, text, expected) => {
  const words = splitWords(text, dialect);
  expect(words.map((word) => word.text)).toEqual(expected);
  expect(words.filter((word) => word.live)).toEqual([]);
});

test.each([
  ...['$X', '${X:-a b}', '~', '~/a', 'if=~/a', '*.log', 'a?', '[ab]', '{a,b}', '{1..3}', '!!', '!$'].map((word) => [
    'bash',
    word,
  ]),
  ...['$(a b)', '$(a ")" $(b))', '$(case a in a) b;; esac)', '`a b`', '<(a b)', '$((1 << 2))'].map((word) => [
    'bash',
    word,
  ]),
  ['zsh', '=ls'],
  ['zsh', '=(a b)'],
  ['fish', '(a b)'],
  ['fish', 'a$b[1]'],
  ['tcsh', '{a}'],
  ['powershell', '$env:HOME'],
  ...['$env.HOME', '(a b)', '[a b]', '{|a| b }', '...$list', '.../a'].map((word) => ['nu', word]),
])('%s keeps %s as one live word', (dialect, typed) => {
  expect(splitWords(typed, dialect)).toEqual([{text: typed, typed, live: true}]);
});

test.each([
  ['"$HOME/a b"', '$HOME/a b'],
  [`"$(printf '%s')"`, "$(printf '%s')"],
  [`"$(printf 'a'; id)"`, "$(printf 'a'; id)"],
])('%s is live inside its quotes', (typed, text) => {
  expect(splitWords(typed, 'sh')).toEqual([{text, typed, live: true}]);
});

test.each(["a 'b", 'a "b\\"', "$'a\\'", '`a', '$(a', '${a', '$((1'])('%s is refused as unclosed', (text) => {
  expect(() => splitWords(text, 'bash')).toThrow(UserError);
});

test.each(SHELLS.filter(({argv}) => !argv.includes('-i')))('$name agrees on words that are not live', (shell) => {
  const {dialect} = shell;
  const pieces = [
    'a',
    'n',
    '1',
    ' ',
    '-',
    '=',
    '\\ ',
    '\\\\',
    '\\n',
    "\\'",
    '\\"',
    "'a b'",
    '"a\\b"',
    "'\\\\'",
    '""',
    '*',
    '~',
  ];
  const texts = fc.sample(fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join('')));
  const cases = texts
    .map((text) => ({text, words: attempt(() => splitWords(text, dialect))}))
    // To nushell, a lone = makes the line an assignment.
    .filter(({words}) => words?.every((word) => !word.live && word.typed !== '='));
  const {stdout} = runShell(shell, cases.map(({text}) => `show ${text}`).join('\n'));
  expect(cases.length).toBeGreaterThan(50);
  expect(shown(stdout)).toEqual(cases.map(({words}) => words.map((word) => word.text)));
});
