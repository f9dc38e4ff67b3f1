import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {type Place, Run} from './pty.ts';
import {interleaved, median, newPlace, OPTUI, report} from './setting.ts';

const ROUNDS = 21;
const BASELINE = 'node -e 0';
const FOOTER = /F1 Help/;

export async function benchStart(): Promise<void> {
  const warm = newPlace();
  const toExit = (argv: string[]) => async () => {
    const run = new Run(argv, warm);
    return (await run.exited) - run.started;
  };
  const toFrame = (args: string[], place: () => Place, pattern?: RegExp) => () =>
    timeToFrame([OPTUI, ...args], place(), pattern);
  const forgetful = newPlace();
  const uninferred = () => {
    rmSync(join(forgetful.env.HOME ?? '', '.cache/optui/inferred'), {recursive: true, force: true});
    return forgetful;
  };
  const samples = await interleaved(ROUNDS, {
    [BASELINE]: toExit(['node', '-e', '0']),
    'optui --yes --print ls -la': toExit([OPTUI, '--yes', '--print', 'ls', '-la']),
    'first frame: optui tar': toFrame(['tar'], () => warm),
    'first frame: optui curl, spec cached': toFrame(['curl'], () => warm),
    'first frame: the launcher': toFrame([], () => warm),
    'first frame: optui curl, spec not cached': toFrame(['curl'], uninferred),
    'first frame: optui rsync, spec not cached': toFrame(['rsync'], uninferred),
    'anything on screen: optui curl, spec not cached': toFrame(['curl'], uninferred, /\S/),
    'first frame: optui tar, empty HOME': toFrame(['tar'], newPlace),
    'first frame: optui curl, empty HOME': toFrame(['curl'], newPlace),
    'anything on screen: optui curl, empty HOME': toFrame(['curl'], newPlace, /\S/),
  });
  for (const [work, times] of Object.entries(samples)) report(work, median(times), 'ms', median(samples[BASELINE]));
}

/** From the start of the process until the screen shows `pattern`. */
export async function timeToFrame(argv: string[], place: Place, pattern = FOOTER): Promise<number> {
  const run = new Run(argv, place);
  const at = await run.shows(pattern);
  await run.shows(FOOTER);
  await run.end();
  return at - run.started;
}
