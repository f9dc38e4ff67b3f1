import {isatty} from 'node:tty';
import type {ListedHost} from '../../hosts/inventory/connection.ts';
import {firstReachable} from '../../target/first-reachable.ts';
import {checkedHost} from '../../target/host.ts';
import {localTarget} from '../../target/local.ts';
import {remoteTarget} from '../../target/remote.ts';
import {Connection} from '../../target/ssh.ts';
import type {Context} from '../context.ts';

/**
 * From now on commands run on `hosts`, or on this machine where there are none. Logging in to a single host may close
 * the screen, for ssh to ask its questions. Where that host cannot be reached, this rejects and changes nothing.
 */
export async function useHosts(context: Context, hosts: readonly ListedHost[]): Promise<void> {
  const {sshConfig: configFile, timeout: seconds} = context.flags;
  const connections = hosts.map((host) => new Connection(checkedHost(host), {configFile, seconds}));
  // Where only Ansible can reach the hosts, a form takes its spec and its values from this machine.
  const [first, ...others] = connections.filter((_, index) => !hosts[index]?.obstacle);
  if (first && others.length === 0 && logsInAtOnce(context)) await logIn(context, first);
  for (const connection of context.connections) void connection.close();
  context.connections = connections;
  context.target = first ? remoteTarget(others.length > 0 ? firstReachable([first, ...others]) : first) : localTarget;
}

/** A line can often be printed without asking the host, and `--results` gives a dead host a row. */
function logsInAtOnce({flags, printing, interactive}: Context): boolean {
  return flags.via !== 'ansible' && (interactive || !(printing || flags.results));
}

async function logIn(context: Context, connection: Connection): Promise<void> {
  if (context.hasScreen) {
    context.announce(`Connecting to ${connection.host.name}`);
    try {
      return await context.during(connection.open());
    } catch (error) {
      if (!/Permission denied|Host key verification failed|closed by UNKNOWN/.test(String(error))) throw error;
      await connection.close();
      context.closeScreen();
    }
  }
  await connection.open({mayPrompt: [0, 2].some(isatty)});
}
