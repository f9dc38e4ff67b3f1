import {assertAvailable} from '../../catalogue/availability.ts';
import {labelOf} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import {type Answered, answerOnce, anyHost, dependsOnHost} from '../../catalogue/per-host.ts';
import {jobsOf, type Prepared, prepareShortcut} from '../../catalogue/prepare.ts';
import type {Work} from '../../run/fleet/fleet.ts';
import {UserError} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import type {Context} from '../context.ts';
import {prepareByAsking} from './prepare.ts';

/** A shortcut whose questions have been answered, and whose variables and needs are each host's own. */
export type PerHost = {kind: 'per host'} & Answered & Work;

/** Undefined where the user backs out. */
export async function prepareForHosts(
  context: Context,
  command: NamedCommand,
  request: {given: Record<string, string[]>; tail: string[]},
): Promise<Prepared | PerHost | undefined> {
  const has = (kind: string) => command.actions.some((action) => action.kind === kind);
  if (has('cd'))
    throw new UserError(`${labelOf(command)} opens a shell in a folder, so it needs one host and --via ssh.`);
  // A form shows one line, and that line is what runs.
  if (has('form')) return prepareByAsking(context, command, request, prepareShortcut);
  if (!dependsOnHost(command, command.menu))
    return prepareByAsking(context, command, {...request, target: anyHost}, prepareShortcut);

  const answered = await prepareByAsking(context, command, request, answerOnce);
  if (!answered) return undefined;
  const jobs: Work['jobs'] = async (target) => {
    await assertAvailable(command, labelOf(command), target);
    const trace = (line: string) => context.whenScreenIsFree(() => tell(`optui: ${target.host}: ${line}`));
    const prepared = await prepareShortcut(command, command.menu, {
      given: answered.given,
      tail: request.tail,
      target,
      dialect: context.writing.dialect,
      trace: context.flags.debug ? trace : undefined,
    });
    return jobsOf(prepared, command);
  };
  return {kind: 'per host', ...answered, jobs};
}
