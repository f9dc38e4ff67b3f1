import {existsSync, statSync} from 'node:fs';
import type {Ignore} from 'ignore';
import {attempt} from '../system/error.ts';
import {readBytes} from '../system/read-text.ts';
import {decodeBytes, toPath} from '../text/bytes.ts';
import {hintTest} from './ignore-hints.ts';

/** Each rule becomes a regex, and a huge one fails to compile. */
const LONGEST_RULE = 1000;

/** The rules of one ignore file, seen from a folder at or below it. */
interface Layer {
  /** A new matcher each time, because a matcher remembers every path that it is asked about. */
  matcher: () => Ignore;
  hints: ReturnType<typeof hintTest>;
  /** The way from the file's folder to this one: empty, or ending in a slash. */
  way: string;
}

/** The ignore files in force in a folder, the one with the last word first. */
export type IgnoreRules = readonly Layer[];

/** What the folders above `realFolder` say about it, from the top of its repository down. */
export async function inheritedRules(realFolder: string): Promise<IgnoreRules> {
  const names = realFolder.split('/').filter(Boolean);
  const ancestors = names.map((_, depth) => ['', ...names.slice(0, depth), ''].join('/'));
  const top = ancestors.findLastIndex(isRepository);
  if (top < 0) return [];
  let rules: IgnoreRules = [];
  for (const [depth, name] of [...names.entries()].slice(top)) {
    rules = await withOwnRules(rules, ancestors[depth] ?? '/');
    // Whoever opens an ignored folder wants to see what is in it.
    rules = ignoreTest(rules)(name, true) ? [] : rulesBelow(rules, name);
  }
  return rules;
}

/** Adds the ignore files of the folder at `prefix`. A repository inside another starts afresh. */
export async function withOwnRules(inherited: IgnoreRules, prefix: string): Promise<IgnoreRules> {
  const outer = isRepository(prefix) ? await readRules(`${prefix}.git/info/exclude`) : inherited;
  return [...(await readRules(`${prefix}.gitignore`)), ...outer];
}

/** `rules` as seen from the subfolder `name`, which they do not ignore. */
export function rulesBelow(rules: IgnoreRules, name: string): IgnoreRules {
  return rules.map((layer, place) => {
    const way = `${layer.way}${name}/`;
    if (place === 0 || verdicts(layer)(name, true) !== true) return {...layer, way};
    // A nearer file took the folder back, and this one must learn that or it would ignore all inside.
    return {...layer, way, matcher: () => layer.matcher().add([`!/${way.replace(/[\\*?[]/g, '\\$&')}`])};
  });
}

export function ignoreTest(rules: IgnoreRules): (name: string, isFolder: boolean) => boolean {
  const layers = rules.map(verdicts);
  return (name, isFolder) => {
    for (const verdictOn of layers) {
      const verdict = verdictOn(name, isFolder);
      if (verdict !== undefined) return verdict || name === '.git';
    }
    return name === '.git';
  };
}

/** Whether `layer` ignores a name, takes it back, or says nothing of it. */
function verdicts({matcher, hints, way}: Layer): (name: string, isFolder: boolean) => boolean | undefined {
  const mayApply = hints(way);
  let made: Ignore | undefined;
  return (name, isFolder) => {
    if (!mayApply(name)) return undefined;
    made ??= matcher();
    const {ignored, unignored} = made.test(isFolder ? `${way}${name}/` : way + name);
    return ignored || unignored ? ignored : undefined;
  };
}

const isRepository = (prefix: string) => existsSync(toPath(`${prefix}.git`));

async function readRules(file: string): Promise<IgnoreRules> {
  // Opening a named pipe would wait for ever.
  const text = attempt(() => (statSync(toPath(file)).isFile() ? decodeBytes(readBytes(file)) : '')) ?? '';
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
  const rules = lines.filter((line) => line.length <= LONGEST_RULE && /^(?!#) *[^ ]/.test(line));
  if (rules.length === 0) return [];
  const {default: ignore} = await import('ignore');
  const empty = () => ignore({ignorecase: false});
  const compiled = empty().add(rules);
  return [{matcher: () => empty().add(compiled), hints: hintTest(rules), way: ''}];
}
