import {basename} from 'node:path';
import type {Metafile} from 'esbuild';
import {SOURCE_NAMES} from '../../src/infer/sources/list.ts';

/**
 * Chunks that are needed together share a file, since each file costs more to open than a small chunk does to run.
 * A pack takes what its modules import and no earlier pack has. Any other chunk is a pack of its own.
 */
const PACKS: Record<string, string[]> = {
  start: ['src/cli/main.ts', 'src/infer/fit.ts', 'src/lookup/inferred.ts'],
  flags: ['src/cli/arguments/flags.ts'],
  terminal: ['src/ui/kit/session.ts'],
  screen: ['src/ui/ink/display.tsx', 'src/cli/form.ts'],
  launcher: ['src/cli/catalogue/lists.ts'],
  editors: ['src/ui/form/edit-row.ts'],
  infer: ['src/infer/gather.ts', ...SOURCE_NAMES.map((name) => `src/infer/sources/${name}.ts`)],
};

/** The pack of each chunk, by file name. */
export function assignPacks({outputs}: Metafile): Record<string, string> {
  const packOf: Record<string, string> = {};
  const take = (chunk: string, pack: string) => {
    if (packOf[basename(chunk)]) return;
    packOf[basename(chunk)] = pack;
    for (const {path, kind, external} of outputs[chunk]?.imports ?? []) {
      if (!external && kind === 'import-statement') take(path, pack);
    }
  };
  for (const [pack, modules] of Object.entries(PACKS)) {
    for (const module of modules) {
      const chunk = Object.keys(outputs).find((output) => outputs[output]?.entryPoint === module);
      if (!chunk) throw new Error(`The pack "${pack}" names ${module}, which is no longer loaded on demand.`);
      take(chunk, pack);
    }
  }
  for (const chunk of Object.keys(outputs)) packOf[basename(chunk)] ??= basename(chunk, '.cjs');
  return packOf;
}
