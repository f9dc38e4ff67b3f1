import type {Disk, FolderItem, PathDetails} from '../files/disk.ts';
import type {RemoteShell} from './remote-shell.ts';

// Each script prints a record for each path, ended by NUL: `TYPES SIZE TIME PATH`. TYPES is find's letter for the path
// itself and then for what it leads to. Only GNU find tells sizes and times; without it the shell's own tests do.
const DESCRIBE = String.raw`
format='%y%Y %s %T@ %p\0'
has_gnu_find() { find / -maxdepth 0 -printf '' 2>/dev/null; }
describe() {
  for path do
    if [ -d "$path" ]; then to=d; elif [ -f "$path" ]; then to=f; elif [ -e "$path" ]; then to=o
    elif [ -h "$path" ]; then to=N; else continue; fi
    if [ -h "$path" ]; then own=l; else own=$to; fi
    printf '%s - 0 %s\0' "$own$to" "$path"
  done
}`;

const STAT = `${DESCRIBE}
if has_gnu_find; then find -L "$@" -maxdepth 0 -printf "$format"; else describe "$@"; fi 2>/dev/null`;

/** A folder that cannot be read gets the types `!!`. */
const LIST = String.raw`${DESCRIBE}
for folder do [ -d "$folder" ] && [ -r "$folder" ] && [ -x "$folder" ] || printf '!! - 0 %s\0' "$folder"; done
if has_gnu_find; then find "$@" -mindepth 1 -maxdepth 1 -printf "$format"
else for folder do describe "$folder"* "$folder".[!.]* "$folder"..?*; done; fi 2>/dev/null`;

interface Found {
  /** As the script was given it, or below such a path. */
  path: string;
  types: string;
  details: PathDetails;
}

/** Another machine's files. What it has seen is remembered, and a first look at a path holds the screen for a round trip. */
export class RemoteDisk implements Disk {
  readonly #shell: RemoteShell;
  readonly #details = new Map<string, PathDetails | undefined>();
  readonly #folders = new Map<string, FolderItem[] | undefined>();
  #place: string[] | undefined;

  constructor(shell: RemoteShell) {
    this.#shell = shell;
  }

  home(): string | undefined {
    return this.#homeAndFolder()[0] || undefined;
  }

  workingFolder(): string | undefined {
    return this.#homeAndFolder()[1] || undefined;
  }

  stat(path: string): PathDetails | undefined {
    const key = keyOf(path);
    if (path === '' || path.includes('\0')) return undefined;
    if (!this.#details.has(key)) this.#details.set(key, recordsIn(this.#shell.runNow(STAT, [key]))[0]?.details);
    return this.#details.get(key);
  }

  /** Looks anew, and at all the paths in one round trip. */
  async statAll(paths: readonly string[]): Promise<(PathDetails | undefined)[]> {
    const keys = paths.map(keyOf);
    const records = keys.length > 0 ? recordsIn((await this.#shell.run(STAT, keys)).stdout) : [];
    const found = new Map(records.map(({path, details}) => [path, details]));
    for (const key of keys) this.#details.set(key, found.get(key));
    return keys.map((key) => found.get(key));
  }

  read(folder: string): FolderItem[][] {
    const prefix = prefixOf(folder);
    if (!this.#folders.has(prefix)) this.#remember([prefix], this.#shell.runNow(LIST, [prefix]));
    const items = this.#folders.get(prefix);
    if (!items) throw new Error('it is missing, closed to you, or its host does not answer');
    return [items];
  }

  async prefetch(folders: readonly string[]): Promise<void> {
    const prefixes = folders.map(prefixOf);
    const {stdout, status} = await this.#shell.run(LIST, prefixes);
    // An answer that was cut off at the limit on output is asked for again in halves.
    if (status === undefined && stdout !== '' && folders.length > 1) {
      await this.prefetch(folders.slice(0, folders.length >> 1));
      return this.prefetch(folders.slice(folders.length >> 1));
    }
    this.#remember(prefixes, stdout !== '' || status === 0 || status === 1 ? stdout : undefined);
  }

  /** `output` is undefined where the host did not answer. */
  #remember(prefixes: string[], output: string | undefined): void {
    for (const prefix of prefixes) this.#folders.set(prefix, output === undefined ? undefined : []);
    for (const {path, types, details} of recordsIn(output)) {
      if (types === '!!') {
        this.#folders.set(path, undefined);
        continue;
      }
      const name = path.slice(path.lastIndexOf('/') + 1);
      this.#details.set(path, details);
      this.#folders.get(path.slice(0, -name.length))?.push(new RemoteItem(name, types.charAt(0)));
    }
  }

  #homeAndFolder(): string[] {
    this.#place ??= this.#shell.runNow(String.raw`printf '%s\0' "$HOME" "$PWD"`, [])?.split('\0') ?? [];
    return this.#place;
  }
}

class RemoteItem implements FolderItem {
  constructor(
    readonly name: string,
    private readonly type: string,
  ) {}

  isDirectory(): boolean {
    return this.type === 'd';
  }

  isSymbolicLink(): boolean {
    return this.type === 'l';
  }
}

/** One spelling for each path. A relative one starts with `./`, so that find never reads it as an option. */
function keyOf(path: string): string {
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  return path.startsWith('/') ? `/${parts.join('/')}` : ['.', ...parts].join('/');
}

const prefixOf = (folder: string) => keyOf(folder).replace(/\/?$/, '/');

const KINDS: Record<string, PathDetails['kind']> = {f: 'file', d: 'directory', N: 'broken link', L: 'broken link'};

function recordsIn(output = ''): Found[] {
  // What follows the last NUL is a record that was cut off.
  const records = output.split('\0').slice(0, -1);
  return records.flatMap((record): Found | [] => {
    const [, types, size, time, path] = /^(..) (\S+) (\S+) (.+)$/s.exec(record) ?? [];
    if (!types || !path) return [];
    const kind = KINDS[types.charAt(1)] ?? 'other';
    return {path, types, details: {kind, size: size === '-' ? undefined : Number(size), modified: Number(time) * 1000}};
  });
}
