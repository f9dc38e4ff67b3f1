import {
  type Alias,
  Composer,
  type CST,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  Parser,
  type YAMLError,
} from 'yaml';
import {UserError} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';

export interface Parsed {
  /** Maps, lists and text. A field with nothing after its name is left out. */
  data: unknown;
  /** `file:line:column` of the place nearest to `path`. */
  locate(path: readonly PropertyKey[], atKey?: boolean): string;
}

type Refuse = (offset: number, message: string) => never;

export function parseYaml(source: string, file: string): Parsed {
  const lines = new LineCounter();
  const place = (offset: number) => {
    const {line, col} = lines.linePos(offset);
    return `${file}:${Math.max(line, 1)}:${Math.max(col, 1)}`;
  };
  const refuse: Refuse = (offset, message) => {
    throw new UserError(`${place(offset)}: ${message}`);
  };
  const tokens = [...new Parser(lines.addNewLine).parse(source)];
  for (const token of tokens) checkNesting(token, 0, refuse);
  // The library's own check for duplicate keys takes quadratic time; `Converter` has one.
  const [document, another] = new Composer({schema: 'failsafe', uniqueKeys: false}).compose(tokens);
  const [error] = document?.errors ?? [];
  if (error) refuse(error.pos[0], syntaxMessage(error));
  if (another?.contents && another.contents.range[1] > another.contents.range[0]) {
    refuse(another.range[0], 'a second document starts here; a file holds one.');
  }
  const root = document?.contents;
  return {data: new Converter(refuse).convert(root, 0), locate: (path, atKey) => place(offsetOf(root, path, atKey))};
}

function syntaxMessage(error: YAMLError): string {
  if (error.code === 'TAB_AS_INDENT') return 'a tab indents this line. Indent with spaces.';
  const needsQuotes = ['BLOCK_AS_IMPLICIT_KEY', 'BAD_SCALAR_START', 'UNEXPECTED_TOKEN'].includes(error.code);
  return `${error.message}.${needsQuotes ? ' Check the indentation, and put quotes around text with : { [ or @.' : ''}`;
}

const TOO_DEEP = `this is nested deeper than the limit of ${LIMITS.nesting} levels.`;

/** Before the composer, which recurses without a bound. */
function checkNesting(token: CST.Token | null | undefined, depth: number, refuse: Refuse): void {
  if (!token) return;
  if (depth > LIMITS.nesting) refuse(token.offset, TOO_DEEP);
  if (token.type === 'document') checkNesting(token.value, depth, refuse);
  if (!('items' in token)) return;
  for (const {key, value} of token.items) {
    checkNesting(key, depth + 1, refuse);
    checkNesting(value, depth + 1, refuse);
  }
}

/** Nodes to plain data, counting what aliases expand to. */
class Converter {
  readonly #refuse: Refuse;
  readonly #anchors = new Map<string, Node>();
  readonly #targets = new Map<Alias, Node>();
  #aliasDepth = 0;
  #aliasNodes = 0;

  constructor(refuse: Refuse) {
    this.#refuse = refuse;
  }

  convert(node: unknown, depth: number): unknown {
    if (!isNode(node)) return undefined;
    if (depth > LIMITS.nesting) this.#refuse(start(node), TOO_DEEP);
    if (this.#aliasDepth > 0 && ++this.#aliasNodes > LIMITS.aliasNodes) {
      this.#refuse(start(node), `aliases expand to more than the limit of ${LIMITS.aliasNodes} items.`);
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
      if (fields.has(name)) this.#refuse(start(key), `duplicate field "${name}". Keep one of the two.`);
      fields.set(name, isJsonNull(key, value) ? undefined : this.convert(value, depth));
    }
    const merged = [fields.get('<<') ?? []].flat().reverse().flatMap(Object.entries);
    fields.delete('<<');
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
