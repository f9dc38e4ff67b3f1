import {cpSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {PATCHES} from '../scripts/bundle/patches.ts';
import {bundleProgram} from '../scripts/bundle/program.ts';
import {interleaved, median, newPlace, report, scratchFolder} from './setting.ts';
import {timeToFrame} from './start.ts';

const ROUNDS = 41;
const SHIPPED = 'all patches';

/** The first frame with each patch for speed left out in turn. The option makes meow load too. */
export async function benchPatches(): Promise<void> {
  const builds = [{name: SHIPPED, patches: PATCHES}];
  for (const patch of PATCHES.filter(({purpose}) => purpose === 'speed')) {
    builds.push({name: `without "${patch.name}"`, patches: PATCHES.filter((other) => other !== patch)});
  }
  const measures: Record<string, () => Promise<number>> = {};
  for (const {name, patches} of builds) {
    const dist = join(scratchFolder(), 'dist');
    cpSync('dist', dist, {recursive: true});
    rmSync(join(dist, 'code'), {recursive: true});
    await bundleProgram(dist, patches);
    const place = newPlace();
    measures[name] = () => timeToFrame([join(dist, 'optui.cjs'), '--print', 'tar'], place);
  }
  const samples = await interleaved(ROUNDS, measures);
  for (const [name, times] of Object.entries(samples))
    report(name, median(times), 'ms', median(samples[SHIPPED] ?? []));
}
