import {createRequire} from 'node:module';
import {dirname, join} from 'node:path';
import {pathToFileURL} from 'node:url';
import type {FigCommand} from './model.ts';

/** These make up three quarters of the package, and the tools' own help is complete. */
const LEFT_OUT = /^(aws|az|gcloud)(\/|$)/;

export const packageFolder = () => join(dirname(createRequire(import.meta.url).resolve('@withfig/autocomplete')), '..');

/** Every spec of the installed package, by its path there: `git`, `dotnet/dotnet-add`. */
export async function readLibrary(): Promise<Map<string, FigCommand>> {
  const index: {default: string[]; diffVersionedCompletions: string[]} = await importBuilt('index');
  const names = index.default.filter((name) => !LEFT_OUT.test(name));
  const library = new Map<string, FigCommand>();
  for (const name of names) {
    const file = index.diffVersionedCompletions.includes(name) ? newestVersion(name, names) : name;
    const spec: unknown = file && (await importBuilt(file)).default;
    if (typeof spec === 'object' && spec !== null) library.set(name, spec);
  }
  return library;
}

const importBuilt = (name: string) => import(pathToFileURL(join(packageFolder(), 'build', `${name}.js`)).href);

/** Some tools have a spec for each version, such as `heroku/8.0.0`. Fig runs the tool to choose; optui takes the newest. */
function newestVersion(tool: string, names: string[]): string | undefined {
  const versions = names.filter((name) => name.startsWith(`${tool}/`) && /\/[\d.]+$/.test(name));
  return versions.sort((a, b) => a.localeCompare(b, 'en', {numeric: true})).at(-1);
}
