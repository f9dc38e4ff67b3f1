import {setTimeout as pause} from 'node:timers/promises';
import {Run} from './pty.ts';
import {interleaved, median, newPlace, OPTUI, report} from './setting.ts';
import {NEEDLE, treeOf} from './tree.ts';

const TYPED = 'quarterly-needle';
const FOUND = new RegExp(NEEDLE);
const OPEN_PICKER = '\x06';

export async function benchPicker(): Promise<void> {
  const [small, large] = [newPlace(treeOf(100_000)), newPlace(treeOf(1_000_000))];
  const find = (argv: string[], place: typeof small, ready: RegExp, keys: string) => async () => {
    const run = new Run(argv, place);
    await run.shows(ready);
    run.send(keys);
    const sample = {ms: (await run.shows(FOUND)) - run.started, memory: run.peakMemory};
    await run.end();
    return sample;
  };
  const optui = (place: typeof small) => find([OPTUI, 'tar'], place, /F1 Help/, OPEN_PICKER + TYPED);
  // Quicker than the command that fzf would use by itself.
  const fzf = (place: typeof small) => find(['env', 'FZF_DEFAULT_COMMAND=find . -type f', 'fzf'], place, />/, TYPED);
  const samples = await interleaved(9, {
    fzf: fzf(small),
    optui: optui(small),
    fzfLarge: fzf(large),
    optuiLarge: optui(large),
  });
  const of = (name: keyof typeof samples, measure: 'ms' | 'memory') =>
    median(samples[name].map((sample) => sample[measure]));

  report('100,000 files: fzf', of('fzf', 'ms'), 'ms');
  report('100,000 files: optui, against fzf', of('optui', 'ms'), 'ms', of('fzf', 'ms'));
  report('100,000 files: optui, memory', of('optui', 'memory'), 'MB');
  report('1,000,000 files: fzf', of('fzfLarge', 'ms'), 'ms');
  report('1,000,000 files: optui, against its 100,000', of('optuiLarge', 'ms'), 'ms', of('optui', 'ms'));
  report('1,000,000 files: optui, memory', of('optuiLarge', 'memory'), 'MB');

  const delays = await keyDelaysDuringWalk(new Run([OPTUI, 'tar'], large));
  report(`1,000,000 files: key echo during the walk, median of ${delays.length}`, median(delays), 'ms');
  report('1,000,000 files: key echo during the walk, worst', Math.max(...delays), 'ms');
}

async function keyDelaysDuringWalk(run: Run): Promise<number[]> {
  await run.shows(/F1 Help/);
  run.send(OPEN_PICKER);
  await run.shows(/walking/);
  const delays: number[] = [];
  for (let typed = ''; typed.length < TYPED.length && /walking/.test(run.screen); ) {
    typed = TYPED.slice(0, typed.length + 1);
    const sent = run.send(typed.slice(-1));
    delays.push((await run.shows(new RegExp(`^> ${typed}`, 'm'))) - sent);
    // About a typist's pace.
    await pause(100);
  }
  await run.end();
  return delays;
}
