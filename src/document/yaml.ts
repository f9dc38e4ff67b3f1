import {getHeapStatistics} from 'node:v8';
import {type Alias, isAlias, isMap, isNode, isScalar, isSeq, type Node} from 'yaml';
import {UserError} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {NO_BREAK_SPACE, pasteFault, withoutPasteMarks} from './pasted.ts';
import {composeYaml, type Refuse, TOO_DEEP} from './syntax.ts';

export interface Parsed {
  /** Maps, lists and text. A field with nothing after its name is left out. */
  data: unknown;
  /** `file:line:column` of the place nearest to `path`. */
  locate(path: readonly PropertyKey[], atKey?: boolean): string;
}

/** With `keepsEmpty`, a field with nothing after its name stays, as null. */
export function parseYaml(written: string, file: string, {keepsEmpty = false} = {}): Parsed {
  const source = withoutPasteMarks(written);
  checkMemory(source, file);
  const place = (offset: number) => {
    const before = source.slice(0, offset);
    return `${file}:${before.split('\n').length}:${offset - before.lastIndexOf('\n')}`;
  };
  const refuse: Refuse = (offset, message) => {
    throw new UserError(`${place(offset)}: ${message}`);
  };
  const root = composeYaml(source, (offset, message) => {
    const cause = pasteFault(source) ?? {offset, message};
    return refuse(cause.offset, cause.message);
  });
  return {
    data: new Converter(refuse, keepsEmpty).convert(root, 0),
    locate: (path, atKey) => place(offsetOf(root, path, atKey)),
  };
}

// What the library holds while it reads. It builds a text in double quotes one character at a time.
const BYTES_PER_MARK = 1200;
const BYTES_PER_QUOTED_CHARACTER = 40;
/** The rest of the heap is for new objects and the collector's work. */
const USABLE_SHARE = 0.75;
const SMALL_FILE = 100_000;

/** Node aborts when its heap is full, so a file that would fill it is refused before it is read. */
function checkMemory(source: string, file: string): void {
  if (source.length < SMALL_FILE) return;
  const removed = (pattern: RegExp) => source.length - source.replace(pattern, '').length;
  const marks = removed(/[:,-](?=\s)|(?<=["\]}])[:,]|[[{](?![[{])/g);
  const needed = marks * BYTES_PER_MARK + removed(/"[^"\n]*"/g) * BYTES_PER_QUOTED_CHARACTER;
  const {heap_size_limit: limit, used_heap_size: used} = getHeapStatistics();
  if (needed < (limit - used) * USABLE_SHARE) return;
  const size = Math.ceil(needed / 2 ** 20);
  throw new UserError(
    `${file}: reading this file takes about ${size} MiB of memory, more than Node's heap has free.\n` +
      `Split it, or set NODE_OPTIONS=--max-old-space-size=${size * 2}.`,
  );
}

/** A long text that is repeated costs as much as many short ones. */
const CHARACTERS_PER_ITEM = 64;

/** Nodes to plain data, counting what aliases expand to. */
class Converter {
  readonly #refuse: Refuse;
  readonly #empty: null | undefined;
  readonly #anchors = new Map<string, Node>();
  readonly #targets = new Map<Alias, Node>();
  #aliasDepth = 0;
  #aliasNodes = 0;

  constructor(refuse: Refuse, keepsEmpty: boolean) {
    this.#empty = keepsEmpty ? null : undefined;
    this.#refuse = refuse;
  }

  convert(node: unknown, depth: number): unknown {
    if (!isNode(node)) return undefined;
    if (depth > LIMITS.nesting) this.#refuse(start(node), TOO_DEEP);
    if (this.#aliasDepth > 0)
      this.#aliasNodes += 1 + (isScalar(node) ? String(node.value).length / CHARACTERS_PER_ITEM : 0);
    if (this.#aliasNodes > LIMITS.documentItems) {
      this.#refuse(start(node), `aliases expand to more than the limit of ${LIMITS.documentItems} items.`);
    }
    if (isAlias(node)) return this.#expand(node, depth);
    if (node.anchor && this.#aliasDepth === 0) this.#anchors.set(node.anchor, node);
    if (isSeq(node)) return node.items.map((item) => this.#item(item, depth + 1));
    if (isMap(node)) return this.#fields(node.items, depth + 1);
    if (String(node.value).includes('\0')) this.#refuse(start(node), 'text cannot hold a NUL character.');
    return node.type === 'PLAIN' && node.source === '' ? undefined : node.value;
  }

  /** In a list, YAML reads a lone `-` as a list of nothing; here it is the word for stdin. */
  #item(node: unknown, depth: number): unknown {
    const item = this.convert(node, depth);
    return Array.isArray(item) && item.length === 1 && item[0] === undefined ? '-' : item;
  }

  #fields(pairs: {key: unknown; value: unknown}[], depth: number): object {
    const fields = new Map<string, unknown>();
    for (const {key, value} of pairs) {
      const name = String(this.convert(key, depth));
      if (name.startsWith('\xa0'))
        this.#refuse(start(key), 'no-break spaces indent this line. Indent with plain spaces.');
      if (/^\w+:\xa0/.test(name)) this.#refuse(start(key), NO_BREAK_SPACE);
      if (name.startsWith('// ')) this.#refuse(start(key), 'a comment starts with # and not with //.');
      if (fields.has(name)) this.#refuse(start(key), `duplicate field "${name}". Keep one of the two.`);
      fields.set(name, (isJsonNull(key, value) ? undefined : this.convert(value, depth)) ?? this.#empty);
    }
    const bases = [fields.get('<<') ?? []].flat();
    // Anything else after `<<` stays, to be reported as an unknown field.
    const merged = bases.every(isFields) && fields.delete('<<') ? bases.reverse().flatMap(Object.entries) : [];
    return Object.fromEntries([...merged, ...fields].filter(([, value]) => value !== undefined));
  }

  #expand(alias: Alias, depth: number): unknown {
    const target = this.#targets.get(alias) ?? this.#anchors.get(alias.source);
    if (!target) this.#refuse(start(alias), `no anchor is named "${alias.source}". Put quotes around text with *.`);
    this.#targets.set(alias, target);
    this.#aliasDepth++;
    const data = this.convert(target, depth + 1);
    this.#aliasDepth--;
    return data;
  }
}

const isFields = (data: unknown) => typeof data === 'object' && !Array.isArray(data);

/** After a quoted name, `null` is JSON's; in YAML it is text like any other word. */
function isJsonNull(key: unknown, value: unknown): boolean {
  return (
    isScalar(key) && key.type === 'QUOTE_DOUBLE' && isScalar(value) && value.type === 'PLAIN' && value.value === 'null'
  );
}

const start = (node: unknown) => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

function offsetOf(node: unknown, [step, ...rest]: readonly PropertyKey[], atKey = false): number {
  if (isSeq(node) && typeof step === 'number' && node.items[step]) return offsetOf(node.items[step], rest, atKey);
  const pair = isMap(node) ? node.items.find(({key}) => isScalar(key) && key.value === step) : undefined;
  if (!pair) return start(node);
  return (atKey && rest.length === 0) || !pair.value ? start(pair.key) : offsetOf(pair.value, rest, atKey);
}
