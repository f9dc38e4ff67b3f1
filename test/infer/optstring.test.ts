import {spawnSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {specFromOptstring} from '../../src/infer/optstring.ts';
import {UserError} from '../../src/system/error.ts';
import {shapes} from './script/summary.ts';

test.each([
  [{optstring: 'ab:c::'}, '-a, -b V, -c[=V]', undefined],
  [{optstring: '+:a1?'}, '-a, -1, -?', {optionsFirst: true}],
  [{optstring: '-aa:'}, '-a', undefined],
  [{longoptions: 'all,file: color::,\n dry-run,'}, '--all, --file V, --color[=V], --dry-run', undefined],
  [{optstring: 'a', longoptions: 'all', alternative: true}, '-a, --all', {singleDashLong: true}],
  [{optstring: ''}, '', undefined],
])('%j', (notation, options, syntax) => {
  const spec = specFromOptstring('tool', notation);
  expect(shapes(spec)).toBe(options);
  expect(spec.syntax).toEqual(syntax);
});

test('getopt(1) gives each option the value that the spec says', () => {
  const notation = {optstring: ':ab:c::a:', longoptions: 'all file:,color::'};
  for (const {flags, value} of specFromOptstring('tool', notation).options) {
    const {stdout} = spawnSync('getopt', ['-o', notation.optstring, '-l', notation.longoptions, '--', flags[0], 'x']);
    const expected = !value ? "-- 'x'" : value.optional ? "'' -- 'x'" : "'x' --";
    expect(String(stdout).trim()).toBe(`${flags[0]} ${expected}`);
  }
});

test.each([
  {optstring: 'a:::'},
  {optstring: '::a'},
  {optstring: 'a b'},
  {optstring: 'a-'},
  {optstring: 'é'},
  {longoptions: '--all'},
  {longoptions: 'all,:'},
  {longoptions: 'a=b'},
  {longoptions: 'file:::'},
])('%j is refused', (notation) => {
  expect(() => specFromOptstring('tool', notation)).toThrow(UserError);
});
