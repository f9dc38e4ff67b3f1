import {isDeepStrictEqual} from 'node:util';
import {beforeAll, expect, test} from 'vitest';
import {argvOf, openForm, withOption} from '../helpers/form.ts';
import {scratch} from '../helpers/scratch.ts';
import {allLines} from './lines.ts';
import {workshop} from './outcome.ts';

const SHARDS = 3;

/** Tests the lines of every third tool, so that the files that call it can run side by side. */
export function testShard(number) {
  // Each test has a new home, but a man page need only be read once.
  process.env.XDG_CACHE_HOME = scratch();
  const lines = allLines();
  const tools = [...new Set(lines.map(({before}) => before[0]))];
  let run: ReturnType<typeof workshop>;
  beforeAll(() => {
    run = workshop();
  });

  function expectSameEffect(built, written, status) {
    const expected = run(written);
    expect({status: expected.status, stderr: expected.stderr}, `${written.join(' ')} works`).toMatchObject({status});
    if (!isDeepStrictEqual(built, written)) expect(run(built), `optui built ${built.join(' ')}`).toEqual(expected);
  }

  for (const {text, status, before, added, after} of lines) {
    if (tools.indexOf(before[0]) % SHARDS !== number - 1) continue;
    test(text, async () => {
      const typed = [...before, ...after];
      const form = await openForm(typed);
      expectSameEffect(argvOf(form.state), typed, status);
      if (added.length === 0) return;
      expectSameEffect(argvOf(await withOption(form, before, added, after)), [...before, ...added, ...after], status);
    });
  }
}
