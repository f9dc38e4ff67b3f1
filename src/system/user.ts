import {userInfo} from 'node:os';
import {attempt} from './error.ts';

/** Who optui runs as, by the system's account and not by `$USER`, and who called sudo to become that user. */
export function currentUser(): {name: string; sudoUser?: string} {
  return {name: attempt(() => userInfo().username) ?? String(process.getuid?.()), sudoUser: process.env.SUDO_USER};
}
