import {Script} from 'node:vm';
import {readBuilt} from '../system/built.ts';
import {attempt} from '../system/error.ts';
import {builtCodeName, CodeCache} from './code-cache.ts';

type Chunk = (module: {exports: unknown}, require: (specifier: string) => unknown, dirname: string) => void;

interface Pack {
  script: Script;
  chunks: Record<string, Chunk>;
  /** The chunks that V8 has compiled: those in the cached code, and those that have run since. */
  compiledChunks: Set<string>;
}

/** Loads the program's chunks from their packs, with V8's compiled code from earlier runs. */
export class ChunkLoader {
  readonly #folder: string;
  readonly #packOf: Record<string, string>;
  readonly #cache: CodeCache;
  readonly #packs = new Map<string, Pack>();
  readonly #modules = new Map<string, {exports: unknown}>();
  /** Packs that have run a chunk which their cached code lacks. */
  readonly #packsToSave = new Map<string, Pack>();

  constructor(folder: string, packOf: Record<string, string>, buildId: string) {
    this.#folder = folder;
    this.#packOf = packOf;
    this.#cache = new CodeCache(buildId);
  }

  readonly load = (specifier: string): unknown => {
    if (!specifier.startsWith('./')) return require(specifier);
    const name = specifier.slice(2);
    const loaded = this.#modules.get(name);
    if (loaded) return loaded.exports;

    const packName = this.#packOf[name] ?? '';
    const pack = this.#packs.get(packName) ?? this.#open(packName);
    if (!pack.compiledChunks.has(name)) this.#packsToSave.set(packName, pack);
    pack.compiledChunks.add(name);
    const module = {exports: {}};
    this.#modules.set(name, module);
    pack.chunks[name]?.(module, this.load, this.#folder);
    return module.exports;
  };

  /** Called at exit, because by then V8 has compiled every function that this run needed. */
  saveCode(): void {
    this.#cache.write(this.#packsToSave);
  }

  #open(name: string): Pack {
    const filename = `${this.#folder}/${name}.js`;
    const source = readBuilt(`code/${name}.js`).toString('latin1');
    const built = attempt(() => readBuilt(`code/${builtCodeName(name)}`));
    const complete = built && new Script(source, {filename, cachedData: built});
    const isComplete = complete && !complete.cachedDataRejected;
    const cached = isComplete ? undefined : this.#cache.read(name);
    const script = isComplete ? complete : new Script(source, {filename, cachedData: cached?.code});
    const chunks: Pack['chunks'] = script.runInThisContext();
    const compiledChunks = new Set(
      isComplete ? Object.keys(chunks) : script.cachedDataRejected ? [] : cached?.compiledChunks,
    );
    const pack = {script, chunks, compiledChunks};
    this.#packs.set(name, pack);
    return pack;
  }
}
