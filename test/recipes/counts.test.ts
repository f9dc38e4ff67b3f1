import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {casesOf, toolNames} from './cases.ts';

const figure = ({length}) => length.toLocaleString('en');

test('the docs state how many recipes are checked and how many are run', () => {
  const page = readFileSync(join(import.meta.dirname, '../../docs/bundled-recipes.md'), 'utf8');
  const tools = toolNames()
    .map((tool) => casesOf(tool).cases)
    .filter((cases) => cases.length > 0);
  const cases = tools.flat();
  expect(/has (\S+) recipes for (\S+) programs/.exec(page)?.slice(1)).toEqual([figure(cases), figure(tools)]);
  expect(/runs (\S+) of them/.exec(page)?.[1]).toBe(figure(cases.filter(({runs}) => runs)));
});
