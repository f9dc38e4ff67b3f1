import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {Script} from 'node:vm';
import {CodeCache} from './code-cache.ts';

/** Loads the program's chunks as Node would, but with V8's compiled code from earlier runs. */
export class ChunkLoader {
  readonly #folder: string;
  readonly #cache: CodeCache;
  readonly #modules = new Map<string, {exports: unknown}>();
  readonly #uncached = new Map<string, Script>();

  constructor(folder: string, buildId: string) {
    this.#folder = folder;
    this.#cache = new CodeCache(buildId);
  }

  readonly load = (specifier: string): unknown => {
    if (!specifier.startsWith('./')) return require(specifier);
    const name = specifier.slice(2);
    const loaded = this.#modules.get(name);
    if (loaded) return loaded.exports;

    const filename = join(this.#folder, name);
    const cachedData = this.#cache.read(name);
    const source = `(function(module,exports,require,__dirname){${readFileSync(filename, 'latin1')}\n})`;
    const script = new Script(source, {filename, cachedData});
    if (!cachedData || script.cachedDataRejected) this.#uncached.set(name, script);
    const module = {exports: {}};
    this.#modules.set(name, module);
    script.runInThisContext()(module, module.exports, this.load, this.#folder);
    return module.exports;
  };

  /** At exit, when the code holds every function that this run has needed. */
  saveCode(): void {
    this.#cache.write(this.#uncached);
  }
}
