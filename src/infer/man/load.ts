import {execFileSync} from 'node:child_process';
import {dirname, extname, resolve} from 'node:path';
import {gunzipSync} from 'node:zlib';
import {attempt} from '../../system/error.ts';
import {LIMITS} from '../../system/limits.ts';
import {readBytes} from '../../system/read-text.ts';
import {statOf} from '../../system/which.ts';
import {decodeText} from '../../text/decode.ts';

export interface PageSource {
  text: string;
  /** The page's file, and those that its links lead through. */
  files: string[];
}

/** Node unpacks gzip only. A system that compresses its pages otherwise has the program for it. */
const UNPACKERS: Record<string, string> = {'.bz2': 'bzip2', '.xz': 'xz', '.lzma': 'xz', '.zst': 'zstd', '.Z': 'gzip'};
const MAX_LINKS = 5;
/** A page that is larger includes another; it is not a link to it. */
const MAX_LINK_LENGTH = 4000;

/** The roff text of a page, unpacked and with `.so` links followed. Undefined where it cannot be read. */
export function loadPage(file: string, files: string[] = []): PageSource | undefined {
  const text = statOf(file)?.isFile() ? attempt(() => decodeText(unpack(file))) : undefined;
  if (text === undefined || files.length > MAX_LINKS) return undefined;
  const link = text.length < MAX_LINK_LENGTH && !/^\.S[Hh]/m.test(text) && /^\.so +(\S+)/m.exec(text)?.[1];
  if (!link) return {text, files: [...files, file]};
  const target = [resolve(dirname(file), '..', link), resolve(dirname(file), link)]
    .flatMap((path) => ['', '.gz', ...Object.keys(UNPACKERS)].map((ending) => path + ending))
    .find(statOf);
  return target ? loadPage(target, [...files, file]) : undefined;
}

function unpack(file: string): Buffer {
  const input = readBytes(file);
  if (input[0] === 0x1f && input[1] === 0x8b) return gunzipSync(input, {maxOutputLength: LIMITS.fileBytes});
  const unpacker = UNPACKERS[extname(file)];
  const limits = {maxBuffer: LIMITS.fileBytes, timeout: LIMITS.commandSeconds * 1000};
  return unpacker ? execFileSync(unpacker, ['-dc'], {input, stdio: 'pipe', ...limits}) : input;
}
