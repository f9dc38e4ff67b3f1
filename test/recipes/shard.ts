import {describe, expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {casesOf, toolNames} from './cases.ts';
import {runCase, startingFolder} from './running.ts';
import {unknownWords} from './spelling.ts';

const SHARDS = 3;

/** Tests every third tool, so that the files that call it can run side by side. `RECIPES="tar zip"` picks tools. */
export function testShard(number) {
  // Each test has a new home, but a man page need only be read once.
  process.env.XDG_CACHE_HOME = scratch();
  const tools = process.env.RECIPES?.split(' ') ?? toolNames();
  const own = tools.filter((_, index) => index % SHARDS === number - 1);
  if (own.length === 0) test.skip('no tool is left for this shard');
  for (const tool of own) describe(tool, () => testTool(tool));
}

function testTool(tool) {
  const {cases, shared, strays} = casesOf(tool);
  let original: Promise<string> | undefined;

  test('has one recipe of each name, and no case without a recipe', () => {
    const names = cases.map(({recipe}) => recipe.name);
    expect(names).toEqual([...new Set(names)]);
    expect(strays).toEqual([]);
  });

  for (const each of cases) {
    test(each.recipe.name, async () => {
      expect.soft(await unknownWords(each), 'words that the spec does not know').toEqual([]);
      expect(each.runs || each.skip, 'a recipe needs a case that runs it, or a reason to skip it').toBeTruthy();
      if (!each.runs) return;
      original ??= startingFolder(shared);
      await runCase(each, await original);
    });
  }
}
