import {readFileSync, realpathSync} from 'node:fs';
import {dirname, relative} from 'node:path';
import type {Plugin} from 'esbuild';
import {PATCHED_VERSIONS, type Patch} from './patches.ts';

/** Fails the build where a patched package has another version, or a patch finds nothing to change. */
export function patchDependencies(patches: readonly Patch[]): Plugin {
  return {
    name: 'patches',
    setup(build) {
      const unused = new Set(patches.flatMap(({edits}) => Object.keys(edits)));
      build.onStart(() => ({errors: wrongVersions()}));
      build.onLoad({filter: /node_modules/}, ({path}) => {
        const contents = patchedSource(path, patches);
        unused.delete(belowModules(path));
        return contents === undefined ? undefined : {contents, resolveDir: dirname(path)};
      });
      build.onEnd(() => ({errors: [...unused].map((file) => ({text: `The patch for ${file} is no longer used.`}))}));
    },
  };
}

/** Undefined for a file that none of `patches` changes. */
export function patchedSource(path: string, patches: readonly Patch[]): string | undefined {
  const file = belowModules(path);
  const edits = patches.flatMap((patch) => patch.edits[file] ?? []);
  if (edits.length === 0) return undefined;
  return edits.reduce(
    (text, [find, replacement]) => {
      const edited = text.replace(find, replacement as string);
      if (edited === text) throw new Error(`The patch for ${file} no longer applies: ${find} was not found.`);
      return edited;
    },
    readFileSync(path, 'utf8'),
  );
}

const belowModules = (path: string) => relative(realpathSync('node_modules'), path);

function wrongVersions(): {text: string}[] {
  return Object.entries(PATCHED_VERSIONS).flatMap(([name, wanted]) => {
    const {version} = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
    return version === wanted
      ? []
      : {text: `The patches are for ${name} ${wanted}, not ${version}. Review patches.ts.`};
  });
}
