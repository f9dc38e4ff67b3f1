import {type Document, getLocation, InvalidKdlError, parse} from '@bgotink/kdl';
import {parse as parseVersion1} from '@bgotink/kdl/v1-compat';
import {reasonOf, UserError} from '../../system/error.ts';
import {LIMITS, mebibytes} from '../../system/limits.ts';

/** A node of a KDL document, with all its values as text. */
export interface KdlNode {
  name: string;
  words: string[];
  properties: Map<string, string>;
  children: KdlNode[];
  /** `file:line:column` */
  place: string;
}

/** Decides whose complaint is shown where neither version can read a file. */
const VERSION_1_SIGN = /=(?:true|false)\b|\br#*"/;

/** Reads KDL 2, or else KDL 1, in which older specs are written. */
export function parseKdl(source: string, file: string): KdlNode[] {
  if (source.length > LIMITS.kdlBytes) {
    throw new UserError(`${file}: a KDL file may have at most ${mebibytes(LIMITS.kdlBytes)}. Split it with include.`);
  }
  const errors: unknown[] = [];
  for (const parser of [parse, parseVersion1]) {
    try {
      return toNodes(parser(source, {storeLocations: true}), file, 0);
    } catch (error) {
      // The parser wraps an overflow of the stack in an error of its own.
      if (/RangeError/.test(String(error))) throw new UserError(`${file}: its nodes are nested too deeply.`);
      errors.push(error);
    }
  }
  const error = errors[VERSION_1_SIGN.test(source) ? 1 : 0];
  const [fault] = error instanceof InvalidKdlError ? error.flat() : [];
  const place = fault?.start ? `${file}:${fault.start.line}:${fault.start.column}` : file;
  const reason = reasonOf(fault ?? error)
    .replace(/ at \d+:\d+$/, '')
    .replace(/^Invalid node children at end.*/, 'a { is never closed');
  throw new UserError(`${place}: not valid KDL: ${reason}.`);
}

function toNodes(document: Document | null, file: string, depth: number): KdlNode[] {
  if (depth > LIMITS.nesting) throw new RangeError('too deep');
  return (document?.nodes ?? []).map((node) => {
    const start = getLocation(node.name)?.start ?? getLocation(node)?.start;
    const properties = [...node.getProperties()].filter(([, value]) => value !== null);
    return {
      name: node.getName(),
      words: node.getArguments().map(String),
      properties: new Map(properties.map(([key, value]) => [key, String(value)])),
      children: toNodes(node.children, file, depth + 1),
      place: start ? `${file}:${start.line}:${start.column}` : file,
    };
  });
}

export const named = (nodes: KdlNode[] = [], name = '') => nodes.filter((node) => node.name === name);

/** A setting may be a property, `help="text"`, or a child node, `help "text"`. */
export function settingsOf(node: KdlNode | undefined, key: string): string[] {
  const property = node?.properties.get(key);
  return property === undefined ? named(node?.children, key).flatMap(({words}) => words) : [property];
}

export const textOf = (node: KdlNode | undefined, key: string): string | undefined => settingsOf(node, key)[0];
export const isOn = (node: KdlNode | undefined, key: string) => textOf(node, key) === 'true' || undefined;

export function refuse({place}: KdlNode, message: string): never {
  throw new UserError(`${place}: ${message}.`);
}
