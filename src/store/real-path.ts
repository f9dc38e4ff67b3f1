import {realpathSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {decodeBytes, toPath} from '../text/bytes.ts';

/** The one name of a file, however it was reached. A file that is gone keeps the name it was given. */
export function realPath(file: string): string {
  return attempt(() => decodeBytes(realpathSync.native(toPath(file), 'buffer'))) ?? file;
}
