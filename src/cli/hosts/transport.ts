import {sshTransport} from '../../run/fleet/ssh-transport.ts';
import type {Transport} from '../../run/fleet/transport.ts';
import {UserError} from '../../system/error.ts';
import type {Context} from '../context.ts';

/** The transport that `--via` names. */
export async function transportOf({flags}: Context): Promise<Transport> {
  if (flags.via === 'ansible') throw new UserError('This build cannot hand a command to Ansible. Use --via ssh.');
  return sshTransport;
}
