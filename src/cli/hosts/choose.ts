import type {Context} from '../context.ts';
import {useHosts} from './use.ts';

/** Takes the hosts that the flags name. */
export async function hostsFromFlags(context: Context): Promise<void> {
  await useHosts(context, context.flags.host?.map((name) => ({name})) ?? []);
}
