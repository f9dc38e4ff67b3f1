// Printing or running a command for the chosen hosts.
import type {Work} from '../../run/fleet/fleet.ts';
import type {Job} from '../../run/job.ts';
import {warn} from '../../system/output.ts';
import type {Connection} from '../../target/ssh.ts';
import type {Context} from '../context.ts';
import {addToShellHistory, hasSecret, printJobs, runInTerminal} from '../jobs.ts';
import type {Outcome} from '../outcome.ts';
import {sshJobs} from './lines.ts';

export async function finishOnHosts(
  context: Context,
  work: Work,
  printing: boolean,
  dangers: readonly string[],
): Promise<Outcome> {
  const {connections} = context;
  if (printing) {
    context.closeScreen();
    const found = await jobsByHost(context, work);
    const outcome = printJobs(
      context,
      found.flatMap(([connection, own]) => sshJobs(context, connection, own)),
    );
    return {...outcome, status: Number(found.length < connections.length)};
  }
  const {jobs} = work;
  if (context.isFleet || typeof jobs === 'function')
    return (await import('./run-many.ts')).runOnHosts(context, work, dangers);
  context.closeScreen();
  if (!jobs.some(hasSecret))
    addToShellHistory(
      context,
      connections.flatMap((only) => sshJobs(context, only, jobs)),
    );
  return runInTerminal(context, jobs);
}

/** Each host's jobs, in the hosts' order. A host that cannot work out its own gets a warning, and is left out. */
async function jobsByHost(context: Context, work: Work): Promise<[Connection, readonly Job[]][]> {
  const {connections, flags} = context;
  const {jobs} = work;
  if (typeof jobs !== 'function') return connections.map((connection) => [connection, jobs]);
  const [{Fleet}, {transportOf}] = await Promise.all([import('../../run/fleet/fleet.ts'), import('./transport.ts')]);
  const found = new Map<string | undefined, readonly Job[]>();
  const findOnly: Work['jobs'] = async (target) => {
    found.set(target.host, await jobs(target));
    return [];
  };
  await new Fleet(
    connections,
    {...work, jobs: findOnly},
    {
      transport: await transportOf(context),
      jobs: flags.jobs,
      seconds: flags.timeout,
      watcher: {write() {}, ended: ({name, failure}) => failure && warn(`no line for ${name}: ${failure}`)},
    },
  ).start();
  return connections.flatMap((connection) => {
    const own = found.get(connection.host.name);
    return own ? [[connection, own]] : [];
  });
}
