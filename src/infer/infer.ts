import {basename} from 'node:path';
import {cached} from '../store/cache.ts';
import {realPath} from '../store/real-path.ts';
import type {InferRequest, Inferred} from './gather.ts';
import {pageFolders} from './man/roots.ts';
import {SOURCES} from './sources/list.ts';

export type {Inferred};

/** The spec of a tool or subcommand, from the cache or else from its sources. */
export function inferSpec(request: InferRequest): Promise<Inferred> {
  const {executable, command, from, runsNothing, elsewhere, onSlow} = request;
  const helpAllowed = request.helpAllowed === true || Boolean(from && SOURCES[from].runsTool);
  const path = realPath(executable);
  const folders = elsewhere?.manFolders ?? pageFolders([path]);
  const [typed = '', ...subcommands] = command;
  const link = executable.startsWith('/') ? executable : basename(executable);
  const key = [path, link, typed.includes('/'), basename(typed), subcommands, from, helpAllowed, runsNothing, folders];

  return cached([...key, 'POSIXLY_CORRECT' in process.env], [path, ...folders], async () => {
    onSlow?.();
    const {gather} = await import('./gather.ts');
    const parent =
      subcommands.length > 0
        ? await inferSpec({executable, command: command.slice(0, -1), from, helpAllowed, runsNothing, elsewhere})
        : undefined;
    return gather({executable, command, from, helpAllowed, runsNothing, elsewhere}, folders, parent);
  });
}
