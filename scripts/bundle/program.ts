import {createHash} from 'node:crypto';
import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {type BuildOptions, build, transform} from 'esbuild';
import {SH_HEADER} from '../../src/boot/environment.ts';
import {patchDependencies} from './apply-patches.ts';
import {joinIntoPacks, MAIN} from './packs.ts';
import {PATCHES} from './patches.ts';
import {precompile} from './precompile.ts';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  minify: true,
  legalComments: 'none',
  define: {'process.env.NODE_ENV': '"production"', 'import.meta.dirname': '__dirname'},
} satisfies BuildOptions;

/** The same program twice. The first starts a little sooner; the second starts anywhere, and is the one npm installs. */
const HEADERS = {'optui.cjs': '#!/usr/bin/env -S node --', 'optui-sh.cjs': SH_HEADER};

/** Writes the executable and the packs that it loads on demand, and gives the source files that went into them. */
export async function bundleProgram(dist: string, patches = PATCHES): Promise<string[]> {
  const {outputFiles, metafile} = await build({
    ...COMMON,
    entryPoints: [MAIN],
    format: 'esm',
    splitting: true,
    outdir: 'code',
    write: false,
    metafile: true,
    plugins: [patchDependencies(patches)],
  });
  mkdirSync(join(dist, 'code'), {recursive: true});
  const buildId = createHash('sha256');
  for (const {fileName, code} of await joinIntoPacks(outputFiles, metafile)) {
    const script = await asScript(code);
    writeFileSync(join(dist, 'code', fileName), script);
    buildId.update(script);
  }
  precompile(join(dist, 'code'));
  await build({...COMMON, entryPoints: ['src/files/walk-thread.ts'], format: 'cjs', outdir: dist});
  const executable = await build({
    ...COMMON,
    entryPoints: ['src/boot/optui.ts'],
    format: 'cjs',
    write: false,
    define: {
      ...COMMON.define,
      // As in the packs, which find the package from there.
      'import.meta.dirname': 'CODE_FOLDER',
      BUILD_ID: JSON.stringify(buildId.digest('hex').slice(0, 12)),
    },
    banner: {js: "'use strict';var CODE_FOLDER=__dirname+'/code';"},
  });
  for (const [name, header] of Object.entries(HEADERS)) {
    writeFileSync(join(dist, name), `${header}\n${executable.outputFiles[0]?.text}`, {mode: 0o755});
  }
  return Object.values(metafile.outputs).flatMap(({inputs}) => Object.keys(inputs));
}

/** V8 caches only scripts. This one's value is a function that runs the pack. */
async function asScript(pack: string): Promise<string> {
  const {code} = await transform(pack, {format: 'cjs', minify: true, target: 'node20'});
  // The loader reads packs as Latin-1, which is quickest. esbuild escapes all else but regular expressions.
  const ascii = code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `(function(exports,require,__dirname){${ascii}})`;
}
