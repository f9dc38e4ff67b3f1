import fc from 'fast-check';
import ignore from 'ignore';
import {expect, test} from 'vitest';
import {hintTest} from '../../src/files/ignore-hints.ts';

test('spares the names that no rule speaks of', () => {
  const mayApply = hintTest(['*.log', '/out/', '*.py[cod]', '.vscode/*', '!keep*', '*.[oa]', '\\#*\\#']);
  const names = ['a.log', 'a.log.c', 'out', 'layout', 'a.pyc', 'keeper', 'main.c'];
  expect(names.filter(mayApply('src/'))).toEqual(['a.log', 'out', 'a.pyc', 'keeper']);
  expect(names.filter(mayApply('.vscode/'))).toEqual(names);
});

test('never spares a name that a rule speaks of', () => {
  const text = (units, maxLength) => fc.string({unit: fc.constantFrom(...units), minLength: 1, maxLength});
  const rules = text([...'aab**?//[]!\\ +', '**', '[ab]', '[!a]', '[a-b]'], 5);
  const names = ['a', 'b', 'ab', 'ba', 'aa', 'aba', 'a ', ' ', '+', '[', ']', '!', '*', '\\', 'a]', '[a]'];
  const spareNoneWrongly = (rule) => {
    const [matcher, mayApply] = [ignore({ignorecase: false}).add([rule]), hintTest([rule])];
    const ways = ['', 'a/', 'b/a/', 'ab/b/'].filter((way) => !way || !matcher.ignores(way));
    const spared = ways.flatMap((way) => names.filter((name) => !mayApply(way)(name)).map((name) => way + name));
    const isSpokenOf = (path) => Object.values(matcher.test(path)).some(Boolean);
    expect(spared.flatMap((path) => [path, `${path}/`]).filter(isSpokenOf)).toEqual([]);
  };
  fc.assert(fc.property(rules, spareNoneWrongly));
});
