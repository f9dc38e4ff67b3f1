import {userInfo} from 'node:os';
import {realPath} from '../../store/real-path.ts';
import {attempt} from '../../system/error.ts';

// biome-ignore format: a table
const SYSTEM_FOLDERS = [
  '/bin', '/sbin', '/lib', '/usr/bin', '/usr/sbin', '/usr/games', '/usr/lib', '/usr/lib64', '/usr/libexec', '/usr/share',
  '/usr/local/bin', '/usr/local/sbin', '/usr/local/lib', '/usr/local/libexec', '/usr/local/share', '/usr/local/go',
  '/usr/local/Cellar', '/usr/local/cargo', '/usr/pkg', '/opt/homebrew', '/opt/local', '/home/linuxbrew/.linuxbrew',
  '/nix/store', '/gnu/store', '/snap', '/var/lib/snapd/snap',
];
// biome-ignore format: a table
const HOME_FOLDERS = [
  '.cargo/bin', '.rustup/toolchains', 'go/bin', '.nvm/versions', '.volta', '.npm-global', '.bun', '.pyenv', '.rbenv',
  '.asdf', '.sdkman', '.local/pipx', '.local/share/pipx', '.local/share/uv', '.local/share/mise', '.local/share/fnm',
];

/** Whether the system or a package manager put the file there. `path` is taken as it is, with no links followed. */
export function isManaged(path: string): boolean {
  const isIn = (folder: string) => path.startsWith(`${folder}/`);
  const isUnder = (home?: string) => Boolean(home && HOME_FOLDERS.some((each) => isIn(`${realPath(home)}/${each}`)));
  if (SYSTEM_FOLDERS.some(isIn)) return true;
  if (!HOME_FOLDERS.some((folder) => path.includes(`/${folder}/`))) return false;
  // HOME may be unset or point elsewhere while PATH still leads to the account's own tools.
  return isUnder(process.env.HOME) || isUnder(attempt(() => userInfo().homedir));
}
