// The files that the build wrote. They lie in `dist/`, or inside the single executable under the same names.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {attempt} from './error.ts';

/** Node's access to the inside of a single executable. Undefined in the npm package. */
function executable() {
  // Older releases of Node 20 lack getBuiltinModule, but no executable is made from those.
  const sea = process.getBuiltinModule?.('node:sea');
  return sea?.isSea() ? sea : undefined;
}

export const isSingleExecutable = () => executable() !== undefined;

/** `name` is a path below `dist/`. Throws where there is no such file. */
export function readBuilt(name: string): Buffer {
  const asset = executable()?.getRawAsset(name);
  return asset === undefined ? readFileSync(packageFile(`dist/${name}`)) : Buffer.from(asset as ArrayBuffer);
}

/** Undefined where there is no such file. */
export const builtJson = <Value>(name: string) => attempt((): Value => JSON.parse(readBuilt(name).toString()));

/** A file that changes whenever optui is built or installed again. */
export const programFile = () => (executable() ? process.execPath : packageFile('dist/optui.cjs'));

/** The path of one of optui's own files, to name it in messages. In the single executable it cannot be opened. */
export function packageFile(name: string): string {
  // Both `src/system/` and `dist/code/` lie two levels below the package.
  return executable() ? join(process.execPath, name) : join(import.meta.dirname, '../..', name);
}
