import {readFileSync} from 'node:fs';
import {dirname} from 'node:path';
import type {Plugin} from 'esbuild';
import {PATCHED_VERSIONS, PATCHES, type Patch} from './patches.ts';

/** Fails the build where a patched package has another version, or a patch finds nothing to change. */
export function patchDependencies(): Plugin {
  return {
    name: 'patches',
    setup(build) {
      const unused = new Set(PATCHES);
      build.onStart(() => ({errors: wrongVersions()}));
      build.onLoad({filter: /node_modules/}, ({path}) => {
        const patch = PATCHES.find(({file}) => path.endsWith(`node_modules/${file}`));
        if (!patch) return undefined;
        unused.delete(patch);
        return {contents: applyPatch(patch, readFileSync(path, 'utf8')), resolveDir: dirname(path)};
      });
      build.onEnd(() => ({errors: [...unused].map(({file}) => ({text: `The patch for ${file} is no longer used.`}))}));
    },
  };
}

function applyPatch({file, edits}: Patch, source: string): string {
  return edits.reduce((text, [find, replacement]) => {
    const edited = text.replace(find, replacement as string);
    if (edited === text) throw new Error(`The patch for ${file} no longer applies: ${find} was not found.`);
    return edited;
  }, source);
}

function wrongVersions(): {text: string}[] {
  return Object.entries(PATCHED_VERSIONS).flatMap(([name, wanted]) => {
    const {version} = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
    return version === wanted
      ? []
      : {text: `The patches are for ${name} ${wanted}, not ${version}. Review patches.ts.`};
  });
}
