import {expect, test} from 'vitest';
import {feedPrefix} from '../../src/shell/quote.ts';
import {UserError} from '../../src/system/error.ts';
import {runShell, SHELLS} from './real-shells.ts';

test('the prefix is a printf with a pipe', () => {
  expect(feedPrefix(['a', 'b c'], '\n', 'sh')).toBe("printf '%s\\n' a 'b c' | ");
});

test.each(SHELLS)('$name feeds the names exactly', ({dialect, argv}) => {
  const names = ['--help', '-n', '%s', 'a\\nb', "it's!", '*', '\udcff日'];
  const prefixes = [
    feedPrefix(names, '\n', dialect),
    feedPrefix([], '\n', dialect),
    feedPrefix(['a\n', '1'], '\0', dialect),
  ];
  const {stdout} = runShell(argv, prefixes.map((prefix) => `${prefix}cat`).join('\n'));
  expect(stdout).toBe(`${names.join('\n')}\na\n\x001\0`);
});

test('PowerShell pipes a list of strings, and cannot end them with NUL', () => {
  expect(feedPrefix(['a', "it's"], '\n', 'powershell')).toBe("'a', 'it''s' | ");
  expect(feedPrefix([], '\n', 'powershell')).toBe('@() | ');
  expect(() => feedPrefix(['a'], '\0', 'powershell')).toThrow(UserError);
});
