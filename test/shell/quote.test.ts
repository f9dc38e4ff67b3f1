import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {DIALECTS} from '../../src/shell/dialect.ts';
import {quoteLine, quoteWord} from '../../src/shell/quote.ts';
import {splitWords} from '../../src/shell/split.ts';
import {visible} from '../../src/text/visible.ts';
import {bash} from '../helpers/shell.ts';
import {anyWord, canPass, folderWithShow, runShell, SHELLS, shown} from './real-shells.ts';

test.each(DIALECTS)('%s leaves ordinary words bare', (dialect) => {
  const words = ['-l', '--color=auto', '日本語.txt', './a/b-c_d.txt', 'me@host:dir', '+%Y', '50%', '-'];
  expect(words.map((word) => quoteWord(word, dialect))).toEqual(words);
});

test.each([
  ['sh', '', "''"],
  ['sh', 'a b.txt', "'a b.txt'"],
  ['sh', 'a,b', 'a,b'],
  ['sh', 'x\\', "'x\\'"],
  ['sh', "it's.txt", `"it's.txt"`],
  ['sh', "it's $5", "'it'\\''s $5'"],
  ['sh', 'a\nb', `"$(printf 'a\\nb')"`],
  ['sh', 'a\n', 'a"${IFS#??}"'],
  ['sh', '-%\udcff', `"$(printf '\\055%%\\377')"`],
  ['bash', 'notes~', 'notes~'],
  ['bash', 'a=~', "'a=~'"],
  ['bash', 'a#b', 'a#b'],
  ['bash', '{}', '{}'],
  ['bash', "it's!", "'it'\\''s!'"],
  ['bash', 'a b\n\x1b', "$'a b\\n\\x1b'"],
  ['bash', 'a\u202e', "$'a\\xe2\\x80\\xae'"],
  ['zsh', '=ls', "'=ls'"],
  ['zsh', 'HEAD^', "'HEAD^'"],
  ['ksh', '\x01a', "$'\\001a'"],
  ['fish', 'x\\', "'x\\\\'"],
  ['fish', 'hi!', 'hi!'],
  ['fish', '%self', "'%self'"],
  ['fish', 'a b\n\udcff', "'a b'\\n\\Xff"],
  ['tcsh', 'a b!c', "'a b'\\!'c'"],
  ['nu', 'x\\', "'x\\'"],
  ['nu', 'it\'s "\\', '"it\'s \\"\\\\"'],
  ['nu', '.../a', "'.../a'"],
  ['nu', 'a\n\x1b', '"a\\n\\u{1b}"'],
  ['tcsh', 'a\nb', "a$'\\n'b"],
])('%s writes %j as %s', (dialect, word, quoted) => {
  expect(quoteWord(word, dialect)).toBe(quoted);
});

test.each([
  ['', "''"],
  ["it's", "'it''s'"],
  ['it\u2019s', "'it\u2019\u2019s'"],
  ['$HOME', "'$HOME'"],
  ['a,b', "'a,b'"],
  ['@list', "'@list'"],
  ['{}', "'{}'"],
  ['--', "'--'"],
  ['--%', "@('--%')"],
  ['-Dapp.name=x', "'-Dapp.name=x'"],
  ['C:\\dir', 'C:\\dir'],
  ['$a\n"`\x1b', '"`$a`n`"```u{1b}"'],
])('powershell writes %j as %s', (word, quoted) => {
  expect(quoteWord(word, 'powershell')).toBe(quoted);
});

test.each([
  ['sh', ['A=b', 'A=b'], "'A=b' A=b"],
  ['bash', ['time', 'time'], "'time' time"],
  ['bash', ['./a=b'], './a=b'],
  ['bash', ['^a^b'], "'^a^b'"],
  ['fish', ['time', '-v'], 'command time -v'],
  ['nu', ['ls', '-l'], '^ls -l'],
  ['nu', ['./my tool'], "^'./my tool'"],
  ['powershell', ['tar', 'a b'], "tar 'a b'"],
  ['powershell', ['./my tool'], "& './my tool'"],
  ['powershell', ['7z'], "& '7z'"],
  ['powershell', ['Switch'], "& 'Switch'"],
])('%s writes the command %j as %s', (dialect, argv, line) => {
  expect(quoteLine(argv, dialect)).toBe(line);
});

test.each(DIALECTS)('%s words are showable and split back to their text', (dialect) => {
  fc.assert(
    fc.property(anyWord, fc.boolean(), (word, ascii) => {
      const typed = quoteWord(word, dialect, {ascii});
      expect(visible(typed)).toBe(typed);
      if (ascii) expect(typed).toMatch(/^[ -~]+$/);
      expect(splitWords(typed, dialect)).toEqual([{text: word, typed, live: false}]);
    }),
    {numRuns: 2000},
  );
});

test.each(['powershell', 'nu'])(
  'a line for %s that holds bytes which are not UTF-8 comes with a warning',
  (dialect) => {
    const {stderr} = bash(`optui --yes --print --shell ${dialect} --optstring a echo $'\\xff'`);
    expect(stderr).toContain(`${dialect} cannot pass on bytes that are not UTF-8`);
  },
);

describe.each(SHELLS)('$name', (shell) => {
  const {dialect} = shell;
  const lists = fc.sample(fc.array(anyWord.filter(canPass(dialect)), {minLength: 10, maxLength: 20}));

  test('reads a quoted line back as the same words', () => {
    const script = lists.map((words) => quoteLine(['show', ...words], dialect)).join('\n');
    expect(shown(runShell(shell, script).stdout)).toEqual(lists);
  });

  test.each(['C', 'C.UTF-8'])('reads an ASCII line back in the locale %s', (LC_ALL) => {
    const some = lists.slice(0, 30);
    const lines = some.map((words) => `show ${words.map((word) => quoteWord(word, dialect, {ascii: true})).join(' ')}`);
    expect(shown(runShell(shell, lines.join('\n'), {env: {LC_ALL}}).stdout)).toEqual(some);
  });

  test('passes on words that are syntax when they stand alone', () => {
    const words = [
      '--%',
      'a b',
      '--',
      '%HOME%',
      '',
      '=',
      '++=',
      'o>',
      'e>|',
      '...',
      '-a:',
      '~',
      '*',
      '{}',
      '-1.5',
      '1..2',
    ];
    const script = words.map((word) => quoteLine(['show', word, ...words], dialect)).join('\n');
    expect(shown(runShell(shell, script).stdout)).toEqual(words.map((word) => [word, ...words]));
  });

  test('runs programs whose names look like syntax', () => {
    const names = ['A=b', 'if', 'time', 'done', 'a b', "it's", '#x', '^a^b', '!x', 'x:', '{}', 'not'];
    const cwd = folderWithShow(Object.fromEntries(names.map((name) => [name, '#!/bin/sh\nshow "${0##*/}"\n'])));
    const script = names.map((name) => quoteLine([name], dialect)).join('\n');
    expect(shown(runShell(shell, script, {cwd}).stdout).flat()).toEqual(names);
  });
});
