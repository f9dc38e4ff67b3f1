import {basename} from 'node:path';
import type {Spec} from '../spec/model.ts';
import {cached} from '../store/cache.ts';
import {realPath} from '../store/real-path.ts';
import {pageFolders} from './man/roots.ts';

export type Source = 'man' | 'help' | 'script' | 'fig';

export interface InferRequest {
  /** The path that was found. */
  executable: string;
  /** The tool as typed, then the subcommands down to the one wanted. */
  command: string[];
  from?: Source;
  /** The user has agreed to the tool's help being run. */
  helpAllowed?: boolean;
  /** Called before the work starts, unless the answer is in the cache. */
  onSlow?: () => void;
}

export interface Inferred {
  /** One level. Its subcommands are stubs, marked `extends: 'inferred'`. */
  spec: Spec;
  /** Those that taught something. */
  sources: Source[];
  /** Nothing on this machine gave options, and `--help` was not run for lack of leave. */
  needsConsent: boolean;
  /** How a subcommand's help is safely asked for, with `%` for its name: `% --help`. */
  subcommandHelp?: string[];
}

export function inferSpec(request: InferRequest): Promise<Inferred> {
  const {executable, command, from, onSlow} = request;
  const helpAllowed = request.helpAllowed === true || from === 'help';
  const path = realPath(executable);
  const folders = pageFolders([path]);
  const [typed = '', ...subcommands] = command;
  const link = executable.startsWith('/') ? executable : basename(executable);
  const key = [path, link, typed.includes('/'), basename(typed), subcommands, from, helpAllowed, folders];

  return cached([...key, 'POSIXLY_CORRECT' in process.env], [path, ...folders], async () => {
    onSlow?.();
    const {gather} = await import('./gather.ts');
    const parent =
      subcommands.length > 0
        ? await inferSpec({executable, command: command.slice(0, -1), from, helpAllowed})
        : undefined;
    return gather({executable, command, from, helpAllowed}, folders, parent);
  });
}
