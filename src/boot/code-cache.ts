import {readdirSync, readFileSync, rmSync, statSync} from 'node:fs';
import {dirname, join} from 'node:path';
import type {Script} from 'node:vm';
import {isSingleExecutable} from '../system/built.ts';
import {attempt} from '../system/error.ts';
import {cacheFolder} from '../system/folders.ts';
import {writeAtomic} from '../system/write-atomic.ts';

const FORMAT = 2;
const KEPT_BUILDS = 3;

const nodeBuild = (variant: unknown) => `${process.version}-${process.arch}-${variant}`;

export const EXECUTABLE_BUILD = nodeBuild('single');

/** Compiled code suits only the build of Node that made it. V8 checks the version; the size tells builds apart. */
export const NODE_BUILD = isSingleExecutable()
  ? EXECUTABLE_BUILD
  : nodeBuild(attempt(() => statSync(process.execPath).size));

/** The file in `dist/code/` in which optui's own build left the compiled code of a pack. */
export const builtCodeName = (pack: string) => `${pack}.${NODE_BUILD}.code`;

/** Compiled code, per build of optui and of Node. Any fault only makes a start slower. */
export class CodeCache {
  readonly #folder: string | undefined;

  constructor(buildId: string) {
    const cache = cacheFolder();
    const folder = cache && join(cache, 'code', `${FORMAT}-${buildId}-${NODE_BUILD}`);
    // Under sudo, HOME may be another user's, who must not get to choose what root runs.
    const owner = attempt(() => statSync(nearestExisting(folder ?? '')).uid);
    this.#folder = owner === process.getuid?.() ? folder : undefined;
  }

  /**
   * V8 checks only the header and crashes on other damage, so a file holds its content twice: comparing is far
   * quicker than a checksum.
   */
  read(name: string): Buffer | undefined {
    const bytes = this.#folder && attempt(() => readFileSync(`${this.#folder}/${name}`));
    if (!bytes) return undefined;
    const code = bytes.subarray(0, bytes.length / 2);
    return code.length > 0 && code.equals(bytes.subarray(code.length)) ? code : undefined;
  }

  write(scripts: ReadonlyMap<string, Script>): void {
    const folder = this.#folder;
    if (!folder || scripts.size === 0) return;
    attempt(() => {
      for (const [name, script] of scripts) {
        const code = script.createCachedData();
        writeAtomic(join(folder, name), Buffer.concat([code, code]));
      }
      removeOldBuilds(dirname(folder));
    });
  }
}

function nearestExisting(path: string): string {
  return path === dirname(path) || statSync(path, {throwIfNoEntry: false}) ? path : nearestExisting(dirname(path));
}

function removeOldBuilds(parent: string): void {
  const builds = readdirSync(parent).map((name) => join(parent, name));
  builds.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const build of builds.slice(KEPT_BUILDS)) rmSync(build, {recursive: true, force: true});
}
