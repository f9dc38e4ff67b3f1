// What a Python expression stands for, as far as it can be worked out without running anything.

/** `undefined` is a value that is not known, and `null` is None. Tuples and sets are lists. */
export type PyValue = undefined | null | string | number | boolean | PyValue[] | Map<PyValue, PyValue> | PyObject;

export interface PyObject {
  /** A function's own name, or the dotted name of something imported or built in: `argparse.FileType`, `int`. */
  name?: string;
  /** A function's docstring. */
  doc?: string;
  /** For what an unknown callable returned, the arguments of that call: `range(1, 4)`. */
  madeWith?: Call;
  attributes?: Map<string, PyValue>;
  call?(call: Call): PyValue;
}

export interface Call {
  args: PyValue[];
  keywords: Map<string, PyValue>;
}

export type Method = (call: Call) => PyValue;

export const asText = (value: PyValue) => (typeof value === 'string' ? value : undefined);
export const asNumber = (value: PyValue) => (typeof value === 'number' ? value : undefined);

export function asObject(value: PyValue): PyObject | undefined {
  return value && typeof value === 'object' && !Array.isArray(value) && !(value instanceof Map) ? value : undefined;
}

/** The items that a `for` would go through. */
export function itemsOf(value: PyValue): PyValue[] | undefined {
  return value instanceof Map ? [...value.keys()] : Array.isArray(value) ? value : undefined;
}

/** `FileType` for both `argparse.FileType` and `argparse.FileType('w')`. */
export const shortName = (value: PyValue) => asObject(value)?.name?.split('.').at(-1);

/** A string or number as it would be typed on a command line. */
export const asWord = (value: PyValue) => (typeof value === 'number' ? String(value) : asText(value));

/** An argument that may be given by keyword or by position. */
export const argument = ({args, keywords}: Call, keyword: string, place: number) =>
  keywords.get(keyword) ?? args[place];

export const withMethods = (methods: Record<string, Method>): PyObject => ({
  attributes: new Map(Object.entries(methods).map(([name, call]) => [name, {call}])),
});

/** Stands in a text for a part that is only known when the script runs. */
export const UNKNOWN_TEXT = '…';
/** Real help texts and lists are far shorter. Values that are built from each other could double on every line. */
const MAX_LENGTH = 10_000;

const unchanged: Method = ({args}) => args[0];
const toList: Method = ({args}) => itemsOf(args[0]) ?? args[0];

/** The functions that scripts use to build their help texts and choices, by their last name. */
export const BUILT_IN: Record<string, Method> = {
  _: unchanged,
  gettext: unchanged,
  dedent: unchanged,
  cleandoc: unchanged,
  str: ({args}) => asWord(args[0]),
  Path: ({args}) => (args.length === 1 ? asText(args[0]) : undefined),
  list: toList,
  tuple: toList,
  set: toList,
  sorted: ({args}) => itemsOf(args[0])?.map(asWord).sort(),
  dict: ({keywords}) => new Map(keywords),
};

/** The methods of strings, lists and dicts. */
export function methodOf(owner: PyValue, name: string): Method | undefined {
  if (owner instanceof Map) {
    if (name === 'items') return () => [...owner];
    return name === 'keys' || name === 'values' ? () => [...owner[name]()] : undefined;
  }
  if (typeof owner !== 'string') return undefined;
  const methods: Record<string, Method> = {
    strip: () => owner.trim(),
    lower: () => owner.toLowerCase(),
    upper: () => owner.toUpperCase(),
    splitlines: () => owner.split('\n'),
    split: ({args}) => (asText(args[0]) ? owner.split(String(args[0])) : owner.trim().split(/\s+/)),
    replace: ({args: [from, to]}) => limited(owner.split(asText(from) ?? '\0', 100).join(asText(to) ?? '')),
    join: ({args}) => limited(itemsOf(args[0])?.slice(0, 100).map(shown).join(owner)),
    format: ({args, keywords}) => {
      let next = 0;
      const field = (key: string) => (/^\d*$/.test(key) ? args[key ? Number(key) : next++] : keywords.get(key));
      return limited(owner.replace(/\{(\w*)[^{}]*\}/g, (_, key: string) => shown(field(key))));
    },
  };
  return Object.hasOwn(methods, name) ? methods[name] : undefined;
}

export function applyOperator(left: PyValue, operator: string, right: PyValue): PyValue {
  if (operator === 'or') return left ?? right;
  if (operator === '%' && typeof left === 'string') {
    const values = Array.isArray(right) ? [...right] : [right];
    return limited(left.replace(/%[sdr%]/g, (mark) => (mark === '%%' ? '%' : shown(values.shift()))));
  }
  if (operator !== '+') return undefined;
  if (Array.isArray(left) && Array.isArray(right)) return [...left, ...right].slice(0, MAX_LENGTH);
  if (typeof left === 'number' && typeof right === 'number') return left + right;
  return typeof left === 'string' || typeof right === 'string' ? limited(shown(left) + shown(right)) : undefined;
}

export const shown = (value: PyValue) => asWord(value) ?? UNKNOWN_TEXT;

export const limited = (text?: string) => text?.slice(0, MAX_LENGTH);
