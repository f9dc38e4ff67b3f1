import {existing} from '../files/disk.ts';
import type {Captured} from '../system/capture.ts';
import {UserError} from '../system/error.ts';
import {encodeBytes} from '../text/bytes.ts';
import {listFolder} from './list-folder.ts';
import {RemoteDisk} from './remote-disk.ts';
import {RemoteShell, type Transport} from './remote-shell.ts';
import type {Environment, Target} from './target.ts';

/** `command -v` would name a builtin such as `echo`, which is no file. */
const WHICH = String.raw`set -f; IFS=:
for program do
  found=
  case $program in
    */*) [ -f "$program" ] && [ -x "$program" ] && found=$program ;;
    *) for folder in $PATH; do
         [ -f "$folder/$program" ] && [ -x "$folder/$program" ] && found=$folder/$program && break
       done ;;
  esac
  printf '%s\0' "$found"
done`;

const PROGRAMS = `IFS=:; for folder in $PATH; do for file in "$folder"/*; do
  [ -f "$file" ] && [ -x "$file" ] && printf '%s/' "\${file##*/}"
done; done; exit 0`;

/** Not every env can end its entries with NUL. Without that, a value is cut at its first line break. */
const ENVIRONMENT = String.raw`printf '%s\0' "$PWD"; env -0 2>/dev/null || env`;

/** Another machine, which needs nothing but sh and its usual utilities. */
export function remoteTarget(transport: Transport): Target {
  const host = transport.host.name;
  const shell = new RemoteShell(transport);
  const disk = new RemoteDisk(shell);
  let environment: Promise<Environment> | undefined;
  const answerOf = async (running: Promise<Captured>) => {
    const captured = await running;
    if (captured.status !== 0) throw new UserError(`${host} did not answer: ${reasonIn(captured)}.`);
    return captured.stdout;
  };
  return {
    host,
    disk,
    run: (argv, signal) => shell.run('exec "$@"', argv, signal),
    async readFile(path) {
      const captured = await shell.run('exec cat <"$1"', [path]);
      if (captured.status === 0) return encodeBytes(captured.stdout);
      throw new UserError(`Cannot read ${path}: ${reasonIn(captured).replace(/^sh: .*: /, '')}.`);
    },
    listFolder: (folder, limits) => listFolder(disk, folder, limits),
    stat: async (paths) => (await disk.statAll(paths)).map(existing),
    async which(programs) {
      const found = programs.length > 0 ? (await answerOf(shell.run(WHICH, programs))).split('\0') : [];
      return programs.map((_, index) => found[index] || undefined);
    },
    programs: async () => [...new Set((await answerOf(shell.run(PROGRAMS, []))).split('/').slice(0, -1))].sort(),
    environment: () => (environment ??= answerOf(shell.run(ENVIRONMENT, [])).then(environmentIn)),
  };
}

const reasonIn = ({failure, stderr, status}: Captured) =>
  failure
    ? `it ${failure}`
    : stderr
        .trim()
        .split('\n')
        .at(-1)
        ?.replace(/\.?\r?$/, '') || `status ${status}`;

function environmentIn(output: string): Environment {
  const [folder, ...entries] = output.split('\0');
  const assignments = entries.length > 1 ? entries : (entries[0]?.split('\n') ?? []);
  const pairs = assignments
    .map((entry) => /^([^=]+)=(.*)$/s.exec(entry)?.slice(1))
    .filter((pair) => pair !== undefined);
  return {variables: Object.fromEntries(pairs), folder};
}
