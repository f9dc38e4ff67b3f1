import {DEFAULT_JOBS} from '../../run/fleet/fleet.ts';
import {sshTransport} from '../../run/fleet/ssh-transport.ts';
import type {Transport} from '../../run/fleet/transport.ts';
import {UserError} from '../../system/error.ts';
import {which} from '../../system/which.ts';
import type {Context} from '../context.ts';

/** The transport that `--via` names. */
export async function transportOf({flags}: Context): Promise<Transport> {
  if (flags.via !== 'ansible') return sshTransport;
  if (!which('ansible')) throw new UserError('--via ansible needs the program ansible. Install ansible-core.');
  return new (await import('../../run/fleet/ansible-transport.ts')).AnsibleTransport(flags.jobs ?? DEFAULT_JOBS);
}
