import {expect, test} from 'vitest';
import {feedPrefix} from '../../src/shell/quote.ts';
import {UserError} from '../../src/system/error.ts';
import {canPass, runShell, SHELLS} from './real-shells.ts';

const fed = (shell, names, ending) => runShell(shell, `${feedPrefix(names, ending, shell.dialect)}cat`).stdout;

test('the prefix is a printf with a pipe', () => {
  expect(feedPrefix(['a', 'b c'], '\n', 'sh')).toBe("printf '%s\\n' a 'b c' | ");
});

test.each(SHELLS)('$name feeds the names exactly', (shell) => {
  const names = ['--help', '-n', '%s', 'a\\nb', "it's!", '*', '1.0', '--%', '日', '\udcff'].filter(
    canPass(shell.dialect),
  );
  expect(fed(shell, names, '\n')).toBe(`${names.join('\n')}\n`);
  expect(fed(shell, [], '\n')).toBe('');
});

test.each(SHELLS.filter(({dialect}) => dialect !== 'powershell'))('$name feeds NUL-ended names', (shell) => {
  expect(fed(shell, ['a\n', '1'], '\0')).toBe('a\n\x001\0');
});

test('PowerShell pipes a list of strings, and cannot end them with NUL', () => {
  expect(feedPrefix(['a', "it's"], '\n', 'powershell')).toBe("'a', 'it''s' | ");
  expect(feedPrefix([], '\n', 'powershell')).toBe('@() | ');
  expect(() => feedPrefix(['a'], '\0', 'powershell')).toThrow(UserError);
});
