import {createHash} from 'node:crypto';
import {mkdirSync, writeFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {type BuildOptions, build, transform} from 'esbuild';
import {SH_HEADER} from '../../src/boot/environment.ts';
import {patchDependencies} from './apply-patches.ts';
import {assignPacks} from './packs.ts';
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

/**
 * Writes the executable and the chunks that it loads on demand, and gives the source files that went into them.
 * esbuild splits only ES modules and V8 caches only scripts, so the chunks are converted afterwards.
 */
export async function bundleProgram(dist: string, patches = PATCHES): Promise<string[]> {
  const {outputFiles, metafile} = await build({
    ...COMMON,
    entryPoints: ['src/cli/main.ts'],
    format: 'esm',
    splitting: true,
    outdir: 'code',
    outExtension: {'.js': '.cjs'},
    write: false,
    metafile: true,
    plugins: [patchDependencies(patches)],
  });
  mkdirSync(join(dist, 'code'), {recursive: true});
  const packOf = assignPacks(metafile);
  const packs = new Map<string, string>();
  for (const {path, text} of outputFiles) {
    const name = basename(path);
    const pack = packOf[name] ?? name;
    packs.set(
      pack,
      `${packs.get(pack) ?? ''}${JSON.stringify(name)}(module,require,__dirname){${await asScript(text)}},\n`,
    );
  }
  const buildId = createHash('sha256');
  for (const [pack, chunks] of packs) {
    writeFileSync(join(dist, 'code', `${pack}.js`), `({${chunks}})`);
    buildId.update(chunks);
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
      // As in the chunks, which find the package from there.
      'import.meta.dirname': 'CODE_FOLDER',
      PACK_OF: JSON.stringify(packOf),
      BUILD_ID: JSON.stringify(buildId.digest('hex').slice(0, 12)),
    },
    banner: {js: "'use strict';var CODE_FOLDER=__dirname+'/code';"},
  });
  for (const [name, header] of Object.entries(HEADERS)) {
    writeFileSync(join(dist, name), `${header}\n${executable.outputFiles[0]?.text}`, {mode: 0o755});
  }
  return Object.values(metafile.outputs).flatMap(({inputs}) => Object.keys(inputs));
}

async function asScript(chunk: string): Promise<string> {
  const {code} = await transform(chunk, {
    format: 'cjs',
    minify: true,
    target: 'node20',
    supported: {'dynamic-import': false},
  });
  // The loader reads packs as Latin-1, which is quickest. esbuild escapes all else but regular expressions.
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
