import {realpathSync, statSync} from 'node:fs';
import {userInfo} from 'node:os';
import {isAbsolute, join} from 'node:path';
import {decodeBytes} from '../text/bytes.ts';
import {attempt} from './error.ts';
import {isLossy} from './own-bytes.ts';

// Each is undefined on a machine with no HOME, where optui runs without storing anything.
export const configFolder = () => userFolder('XDG_CONFIG_HOME', '.config');
export const stateFolder = () => userFolder('XDG_STATE_HOME', '.local/state');
export const cacheFolder = () => userFolder('XDG_CACHE_HOME', '.cache');

export const DEFAULT_SYSTEM_FOLDER = '/etc/optui';
export const systemFolder = () => process.env.OPTUI_SYSTEM_DIR || DEFAULT_SYSTEM_FOLDER;

/** Undefined where the folder has been deleted. */
export function workingFolder(): string | undefined {
  const folder = attempt(() => process.cwd());
  return isLossy(folder) ? attempt(() => decodeBytes(realpathSync.native('.', 'buffer'))) : folder;
}

/** `~` and `~/x` as a shell reads them. */
export function expandHome(path: string, home = process.env.HOME): string {
  return home && /^~(\/|$)/.test(path) ? home + path.slice(1) : path;
}

/** The reverse of `expandHome`, for display. */
export function shortenHome(path: string, home = process.env.HOME): string {
  return home && home !== '/' && `${path}/`.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}

function userFolder(variable: string, belowHome: string): string | undefined {
  const {[variable]: chosen, HOME: home} = hasBorrowedHome()
    ? ({HOME: attempt(() => userInfo().homedir)} as NodeJS.ProcessEnv)
    : process.env;
  const base = chosen && isAbsolute(chosen) ? chosen : home && join(home, belowHome);
  // A name that Node has damaged would be another folder.
  return base && isAbsolute(base) && !isLossy(base) ? join(base, 'optui') : undefined;
}

/** Where sudo has kept the caller's HOME, files written there would be root's, and lock the caller out. */
function hasBorrowedHome(): boolean {
  const {SUDO_UID: caller, HOME: home = ''} = process.env;
  if (!caller || Number(caller) === process.getuid?.()) return false;
  return attempt(() => statSync(home).uid) === Number(caller);
}
