import {checkedHost, type Host} from '../../target/host.ts';
import {Connection} from '../../target/ssh.ts';
import type {Context} from '../context.ts';

/** Takes the hosts that the flags name. */
export async function hostsFromFlags(context: Context): Promise<void> {
  await useHosts(context, context.flags.host?.map((name) => ({name})) ?? []);
}

/** From now on commands run on `hosts`, or on this machine where there are none. */
export async function useHosts(context: Context, hosts: readonly Host[]): Promise<void> {
  const {sshConfig: configFile, timeout: seconds} = context.flags;
  context.connections = hosts.map((host) => new Connection(checkedHost(host), {configFile, seconds}));
}
