import {Script} from 'node:vm';
import {readBuilt} from '../system/built.ts';
import {attempt} from '../system/error.ts';
import {builtCodeName, CodeCache} from './code-cache.ts';

type Pack = (exports: unknown, require: (specifier: string) => unknown, dirname: string) => void;

/** Loads the packs that the program is split into, with V8's compiled code from the build or from an earlier run. */
export class PackLoader {
  readonly #folder: string;
  readonly #cache: CodeCache;
  readonly #loaded = new Map<string, unknown>();
  readonly #uncached = new Map<string, Script>();

  constructor(folder: string, buildId: string) {
    this.#folder = folder;
    this.#cache = new CodeCache(buildId);
  }

  readonly load = (specifier: string): unknown => {
    if (!specifier.startsWith('./')) return require(specifier);
    const name = specifier.slice('./'.length, -'.js'.length);
    if (!this.#loaded.has(name)) {
      const pack: Pack = this.#compile(name).runInThisContext();
      const exports = {};
      this.#loaded.set(name, exports);
      pack(exports, this.load, this.#folder);
    }
    return this.#loaded.get(name);
  };

  /** Called at exit, because by then V8 has compiled every function that this run needed. */
  saveCode(): void {
    this.#cache.write(this.#uncached);
  }

  #compile(name: string): Script {
    const filename = `${this.#folder}/${name}.js`;
    const source = readBuilt(`code/${name}.js`).toString('latin1');
    const built = attempt(() => readBuilt(`code/${builtCodeName(name)}`));
    const precompiled = built && new Script(source, {filename, cachedData: built});
    if (precompiled && !precompiled.cachedDataRejected) return precompiled;
    const cachedData = this.#cache.read(name);
    const script = new Script(source, {filename, cachedData});
    if (!cachedData || script.cachedDataRejected) this.#uncached.set(name, script);
    return script;
  }
}
