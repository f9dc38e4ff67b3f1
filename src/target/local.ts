import {existing, localDisk} from '../files/disk.ts';
import {quoteLine} from '../shell/quote.ts';
import {attempt} from '../system/error.ts';
import {workingFolder} from '../system/folders.ts';
import {readBytes, readText} from '../system/read-text.ts';
import {statOf, which} from '../system/which.ts';
import {hasRawBytes} from '../text/bytes.ts';
import {listFolder} from './list-folder.ts';
import type {Target} from './target.ts';

export const localTarget: Target = {
  async run(argv, signal) {
    const {capture} = await import('../system/capture.ts');
    // Node passes only UTF-8 to a child, so sh has to rebuild a word that holds other bytes.
    return capture(argv.some(hasRawBytes) ? ['/bin/sh', '-c', quoteLine(argv, 'sh')] : argv, {signal});
  },
  readFile: async (path) => readBytes(path),
  disk: localDisk,
  listFolder: (folder, limits) => listFolder(localDisk, folder, limits),
  stat: async (paths) => paths.map((path) => existing(localDisk.stat(path))),
  which: async (programs) => programs.map((program) => which(program)),
  environment: async () => ({variables: process.env, folder: workingFolder()}),
  instant: {
    variables: process.env,
    exists: (path) => statOf(path) !== undefined,
    readPlainFile: (path) => (statOf(path)?.isFile() === false ? undefined : (attempt(() => readText(path)) ?? '')),
  },
};
