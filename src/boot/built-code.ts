import {statSync} from 'node:fs';
import {attempt} from '../system/error.ts';

/** Compiled code suits only the build of Node that made it. V8 checks the version; the size tells builds apart. */
export const NODE_BUILD = `${process.version}-${process.arch}-${attempt(() => statSync(process.execPath).size)}`;

/** Where optui's own build left the compiled code of a pack. */
export const builtCodeFile = (folder: string, pack: string) => `${folder}/${pack}.${NODE_BUILD}.code`;
