import {execFileSync} from 'node:child_process';
import {setTimeout as pause} from 'node:timers/promises';
import {Run} from './pty.ts';
import {interleaved, median, newPlace, OPTUI, report} from './setting.ts';
import {NEEDLES, treeOf} from './tree.ts';

const ROUNDS = 5;
const TYPED = 'quarterly-needle';
const OPEN_PICKER = '\x06';

export async function benchPicker(): Promise<void> {
  console.log(`fzf ${execFileSync('fzf', ['--version']).toString().trim()}`);
  for (const files of [100_000, 1_000_000]) {
    const place = newPlace(treeOf(files));
    const findAll = (argv: string[], ready: RegExp, keys: string) => async () => {
      const total = {ms: 0, memory: 0};
      for (const needle of NEEDLES) {
        const run = new Run(argv, place);
        await run.shows(ready);
        run.send(keys + needle);
        total.ms += (await run.shows(new RegExp(`${needle}\\.found`))) - run.started;
        total.memory = Math.max(total.memory, run.peakMemory);
        await run.end();
      }
      return total;
    };
    const {fzf, optui} = await interleaved(ROUNDS, {
      fzf: findAll(['fzf'], />/, ''),
      optui: findAll([OPTUI, 'tar'], /F1 Help/, OPEN_PICKER),
    });
    const [title, baseline] = [`${files.toLocaleString('en')} files`, median(fzf.map(({ms}) => ms))];
    report(`${title}, five finds: fzf`, baseline, 'ms');
    report(`${title}, five finds: optui`, median(optui.map(({ms}) => ms)), 'ms', baseline);
    report(`${title}: optui, memory`, median(optui.map(({memory}) => memory)), 'MB');
  }

  const delays = await keyDelaysDuringWalk(new Run([OPTUI, 'tar'], newPlace(treeOf(1_000_000))));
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
