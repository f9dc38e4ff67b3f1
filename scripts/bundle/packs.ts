import {basename} from 'node:path';
import type {Metafile, OutputFile} from 'esbuild';
import {type OutputChunk, rollup} from 'rollup';
import {SOURCE_NAMES} from '../../src/infer/sources/list.ts';

export const MAIN = 'src/cli/main.ts';

/**
 * Chunks that are needed together become one module, since opening and linking a small chunk costs more than running it.
 * A pack takes what its modules import and no earlier pack has. Any other chunk is a pack of its own.
 */
const PACKS: Record<string, string[]> = {
  start: [MAIN, 'src/infer/fit.ts', 'src/lookup/inferred.ts'],
  flags: ['src/cli/arguments/flags.ts'],
  terminal: ['src/ui/kit/session.ts'],
  screen: ['src/ui/ink/display.tsx', 'src/cli/form.ts'],
  launcher: ['src/cli/catalogue/lists.ts'],
  editors: ['src/ui/form/edit-row.ts'],
  infer: ['src/infer/gather.ts', ...SOURCE_NAMES.map((name) => `src/infer/sources/${name}.ts`)],
};

/** Joins esbuild's chunks into packs, as CommonJS. esbuild splits only ES modules, and cannot be told where to split. */
export async function joinIntoPacks(chunks: OutputFile[], metafile: Metafile): Promise<OutputChunk[]> {
  const code = new Map(chunks.map(({path, text}) => [basename(path), text]));
  const packOf = assignPacks(metafile);
  const joined = await rollup({
    input: basename(chunkOf(MAIN, metafile)),
    preserveEntrySignatures: 'allow-extension',
    treeshake: false,
    // esbuild keeps whole import statements of built-in modules, used or not.
    onwarn: (warning, warn) => warning.code === 'UNUSED_EXTERNAL_IMPORT' || warn(warning),
    plugins: [
      {
        name: 'chunks',
        resolveId: (id) => code.has(basename(id)) && basename(id),
        load: (id) => code.get(id),
      },
    ],
  });
  const {output} = await joined.generate({
    format: 'cjs',
    manualChunks: (id) => packOf[id],
    entryFileNames: 'start.js',
    chunkFileNames: '[name].js',
    exports: 'named',
    generatedCode: 'es2015',
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    hoistTransitiveImports: false,
  });
  return output.filter((file) => file.type === 'chunk');
}

/** The pack of each chunk, by file name. */
function assignPacks(metafile: Metafile): Record<string, string> {
  const packOf: Record<string, string> = {};
  const take = (chunk: string, pack: string) => {
    if (packOf[basename(chunk)]) return;
    packOf[basename(chunk)] = pack;
    for (const {path, kind, external} of metafile.outputs[chunk]?.imports ?? []) {
      if (!external && kind === 'import-statement') take(path, pack);
    }
  };
  for (const [pack, modules] of Object.entries(PACKS)) {
    for (const module of modules) take(chunkOf(module, metafile), pack);
  }
  for (const chunk of Object.keys(metafile.outputs)) packOf[basename(chunk)] ??= basename(chunk, '.js');
  return packOf;
}

function chunkOf(module: string, {outputs}: Metafile): string {
  const chunk = Object.keys(outputs).find((output) => outputs[output]?.entryPoint === module);
  if (!chunk) throw new Error(`A pack names ${module}, which is no longer loaded on demand.`);
  return chunk;
}
