import {offersOf} from '../../hosts/offers.ts';
import {isFault} from '../../system/error.ts';
import {localTarget} from '../../target/local.ts';
import {hostPicker, hostPickerState} from '../../ui/hosts/picker.ts';
import {ListReader} from '../../values/lists/list.ts';
import {hosts as sshHosts} from '../../values/lists/ssh.ts';
import type {Context} from '../context.ts';
import {hostBook, reachable} from './choose.ts';
import {useHosts} from './use.ts';

/**
 * Shows the host picker, and then runs `arrive` with the new hosts in use. Undefined where the user goes back. After a
 * failure the picker comes back, so that keys typed ahead cannot run a command in the old place.
 */
export async function pickHosts<Result>(context: Context, arrive: () => Promise<Result>): Promise<Result | undefined> {
  const {connections, target} = context;
  const current = connections.map(({host}) => host);
  const book = await hostBook(context);
  const offers = offersOf(current, book, await context.during(sshAliases(context)));
  for (let state = hostPickerState(offers); ; ) {
    const picked = await (await context.session()).show('hosts', hostPicker(offers, book), state);
    if (!picked) return undefined;
    try {
      await useHosts(context, reachable(context, picked.hosts));
      return await arrive();
    } catch (error) {
      if (!isFault(error)) throw error;
      // A connection that was closed opens again when it is next used.
      Object.assign(context, {connections, target});
      state = {...picked.state, notice: {text: error.message.replaceAll('\n', ' '), tone: 'error'}};
    }
  }
}

/** Those of this machine, wherever commands run now. */
async function sshAliases({flags}: Context): Promise<Map<string, string>> {
  const rows = await sshHosts.read(new ListReader(localTarget), {subject: flags.sshConfig, switches: []});
  return new Map(rows.map(([name = '', leadsTo = '']) => [name, leadsTo]));
}
