import {createHash} from 'node:crypto';
import {mkdirSync, writeFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {type BuildOptions, build, transform} from 'esbuild';
import {patchDependencies} from './apply-patches.ts';
import {ALIASES} from './patches.ts';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  minify: true,
  legalComments: 'none',
  define: {'process.env.NODE_ENV': '"production"', 'import.meta.dirname': '__dirname'},
} satisfies BuildOptions;

/**
 * Writes the executable and the chunks that it loads on demand, and gives the source files that went into them.
 * esbuild splits only ES modules and V8 caches only scripts, so the chunks are converted afterwards.
 */
export async function bundleProgram(dist: string): Promise<string[]> {
  const {outputFiles, metafile} = await build({
    ...COMMON,
    entryPoints: ['src/cli/main.ts'],
    format: 'esm',
    splitting: true,
    outdir: 'code',
    outExtension: {'.js': '.cjs'},
    write: false,
    metafile: true,
    alias: ALIASES,
    plugins: [patchDependencies()],
  });
  mkdirSync(join(dist, 'code'), {recursive: true});
  const buildId = createHash('sha256');
  for (const {path, text} of outputFiles) {
    const {code} = await transform(text, {
      format: 'cjs',
      minify: true,
      target: 'node20',
      supported: {'dynamic-import': false},
    });
    // The loader reads chunks as Latin-1, which is quickest. esbuild escapes all else but regular expressions.
    const ascii = code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    writeFileSync(join(dist, 'code', basename(path)), ascii);
    buildId.update(ascii);
  }
  const executable = await build({
    ...COMMON,
    entryPoints: ['src/boot/optui.ts'],
    format: 'cjs',
    write: false,
    define: {...COMMON.define, BUILD_ID: JSON.stringify(buildId.digest('hex').slice(0, 12))},
    // Without the `--`, Node takes options such as --env-file from among the tool's words.
    banner: {js: '#!/usr/bin/env -S node --'},
  });
  writeFileSync(join(dist, 'optui.cjs'), executable.outputFiles[0]?.text ?? '', {mode: 0o755});
  return Object.values(metafile.outputs).flatMap(({inputs}) => Object.keys(inputs));
}
