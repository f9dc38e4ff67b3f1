import {quoteLine} from '../shell/quote.ts';
import {attempt, UserError} from '../system/error.ts';
import {workingFolder} from '../system/folders.ts';
import {readBytes, readText} from '../system/read-text.ts';
import {statOf, which} from '../system/which.ts';
import {hasRawBytes} from '../text/bytes.ts';
import type {FolderEntry, PathDetails, Target} from './target.ts';

export const localTarget: Target = {
  async run(argv, signal) {
    const {capture} = await import('../system/capture.ts');
    // Node passes only UTF-8 to a child, so sh has to rebuild a word that holds other bytes.
    return capture(argv.some(hasRawBytes) ? ['/bin/sh', '-c', quoteLine(argv, 'sh')] : argv, {signal});
  },
  readFile: async (path) => readBytes(path),
  listFolder,
  stat: async (paths) => paths.map(detailsOf),
  which: async (programs) => programs.map((program) => which(program)),
  environment: async () => ({variables: process.env, folder: workingFolder()}),
  instant: {
    variables: process.env,
    exists: (path) => statOf(path) !== undefined,
    readPlainFile: (path) => (statOf(path)?.isFile() === false ? undefined : (attempt(() => readText(path)) ?? '')),
  },
};

function detailsOf(path: string): PathDetails | undefined {
  const stats = statOf(path);
  return (
    stats && {kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'other', modified: stats.mtimeMs}
  );
}

async function listFolder(folder: string, {depth, most}: {depth: number; most: number}): Promise<FolderEntry[]> {
  const {Walk} = await import('../files/walk.ts');
  const walk = new Walk({folder, hidden: true, ignored: true, kind: 'path'});
  const found: FolderEntry[] = [];
  for await (const _ of walk.steps()) {
    while (found.length < walk.entries.length) {
      const {prefix, name, isFolder} = walk.entries.at(found.length);
      // The walk is breadth-first, so all that follows lies at least as deep.
      if (found.length === most || prefix.split('/').length > depth) return found;
      found.push({path: prefix + name, isFolder});
    }
  }
  if (walk.error) throw new UserError(walk.error);
  return found;
}
