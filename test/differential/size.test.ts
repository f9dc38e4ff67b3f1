import {expect, test} from 'vitest';
import {allLines} from './lines.ts';

test('the form adds an option to at least 300 lines, of at least 80 tools', () => {
  const edited = allLines().filter(({added}) => added.length > 0);
  expect(edited.length).toBeGreaterThanOrEqual(300);
  expect(new Set(edited.map(({before}) => before[0])).size).toBeGreaterThanOrEqual(80);
});
