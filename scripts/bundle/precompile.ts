import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setFlagsFromString} from 'node:v8';
import {Script} from 'node:vm';
import {builtCodeName} from '../../src/boot/code-cache.ts';

/** The packs on the way to a first frame, for a first run and for a HOME that cannot hold a cache. */
const PRECOMPILED = ['start', 'flags', 'terminal', 'screen', 'infer'];

export function precompile(folder: string): void {
  for (const pack of PRECOMPILED) {
    // V8 otherwise compiles a function only when it is first called.
    setFlagsFromString('--no-lazy');
    const script = new Script(readFileSync(join(folder, `${pack}.js`), 'latin1'));
    setFlagsFromString('--lazy');
    writeFileSync(join(folder, builtCodeName(pack)), script.createCachedData());
  }
}
