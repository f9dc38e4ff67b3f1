import type {Fleet} from '../../run/fleet/fleet.ts';
import type {HostRun} from '../../run/fleet/host-run.ts';
import {stateOf} from '../../run/fleet/summary.ts';
import {counted} from '../../text/suggest.ts';
import {confirm} from '../../ui/chooser/choose.ts';
import {linePreview} from '../../ui/kit/preview.ts';
import type {Context} from '../context.ts';

/** After a dangerous command has run on the first host. `output` is the start of what it printed there. */
export async function confirmRest(context: Context, fleet: Fleet, dangers: readonly string[], output: string[] = []) {
  const first = fleet.runs[0] as HostRun;
  const {length} = fleet.having('waiting');
  const others = length === 1 ? 'the other host' : `the other ${counted(length, 'host')}`;
  const session = await context.session();
  // A key that was typed while the first host ran is no answer to this.
  session.dropKeys();
  const answer = await confirm(session, {
    title: `Go on with ${others}?`,
    text: [...dangers, '', `First on ${first.name}: ${stateOf(first)}`, ...output].join('\n'),
    yes: `run it on ${others}`,
    no: 'stop here',
    preview: (columns) => linePreview(fleet.work.shownLine, columns),
  });
  return answer ?? false;
}
