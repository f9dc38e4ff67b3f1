// The KDL specs of usage: https://usage.jdx.dev/spec/
import {basename, dirname, resolve} from 'node:path';
import type {Group, Operand, Option, Recipe, Spec} from '../../spec/model.ts';
import {reasonOf, UserError} from '../../system/error.ts';
import {readText} from '../../system/read-text.ts';
import {summarize} from '../entry/prose.ts';
import {consistent} from '../merge/consistent.ts';
import {isOn, type KdlNode, named, parseKdl, refuse, settingsOf, textOf} from './kdl.ts';
import {type Completers, dangerOf, hasFallback, toOperands, toOption} from './usage-fields.ts';

/** What a command inherits from those above it. */
interface Scope {
  flagsets: Map<string, KdlNode>;
  completers: Completers;
}

/** A line of a spec that a script holds in its comments. */
const COMMENT = /^\s*(?:#|\/\/|::) ?(?:USAGE|\[USAGE\])(?= |$)/;

/** The files that the spec includes are added to `included`. */
export function parseUsage(source: string, file: string, included: string[]): Spec {
  const children = withIncludes(source, file, [resolve(file)], included);
  const top = (key: string) => named(children, key).at(-1)?.words[0];
  const name = top('bin') || top('name');
  if (!name && !children.some((node) => /^(?:flag|arg|cmd|use)$/.test(node.name))) {
    throw new UserError(`${file}: this is no usage spec. Expected nodes such as bin, flag, arg or cmd.`);
  }
  const root: KdlNode = {name: 'cmd', words: [], properties: new Map(), children, place: file};
  return consistent({
    name: name || basename(file).replace(/(?:\.usage)?\.kdl$/i, ''),
    description: summarize(top('about') ?? top('long_about') ?? '') || undefined,
    ...toSpec(root, {flagsets: new Map(), completers: new Map()}),
  });
}

/** `chain` is the file and those that led to it. */
function withIncludes(source: string, file: string, chain: string[], included: string[]): KdlNode[] {
  return parseKdl(source.startsWith('#!') ? fromComments(source) : source, file).flatMap((node) => {
    if (node.name !== 'include') return node;
    const path = resolve(dirname(file), textOf(node, 'file') ?? refuse(node, 'expected include file="PATH"'));
    if (chain.includes(path)) refuse(node, 'the includes lead in a circle. Remove one');
    if (included.includes(path)) return [];
    included.push(path);
    return withIncludes(readIncluded(node, path), path, [...chain, path], included);
  });
}

function readIncluded(node: KdlNode, path: string): string {
  try {
    return readText(path);
  } catch (error) {
    return refuse(node, reasonOf(error).replace(/\.$/, ''));
  }
}

/** Blanks out all else, so that a fault is reported at its place in the script. */
function fromComments(script: string): string {
  const lines = script.split('\n');
  return lines.map((line) => (COMMENT.test(line) ? line.replace(COMMENT, toSpaces) : '')).join('\n');
}

const toSpaces = (text: string) => ' '.repeat(text.length);

function toSpec(command: KdlNode, outer: Scope): Omit<Spec, 'name'> {
  const {children} = command;
  const byName = (kind: string) =>
    named(children, kind).map((node) => [node.words[0]?.toLowerCase() ?? '', node] as const);
  const scope = {
    flagsets: new Map([...outer.flagsets, ...byName('flagset')]),
    completers: new Map([...outer.completers, ...byName('complete')]),
  };
  const options = toOptions(flagNodes(children, scope, new Set()), scope);
  const args = named(children, 'arg');
  const operands: Operand[] = [];
  for (const node of args) operands.push(...toOperands(node, scope.completers, operands.at(-1)));
  const forwards = ['mount', 'default_subcommand'].some((name) => named(children, name).length > 0);
  if (operands.length === 0 && (forwards || isOn(command, 'external_subcommand'))) operands.push(FORWARDED);
  const endsOptions = textOf(args[0], 'double_dash') === 'automatic';
  return {
    syntax: {abbreviations: false, globalOptions: false, ...(endsOptions && {optionsFirst: true})},
    groups: named(children, 'group').flatMap((node) => applyGroup(node, options)),
    options,
    operands,
    commands: named(children, 'cmd').map((node) => ({
      name: node.words[0] || refuse(node, 'a cmd node needs a name: cmd "install"'),
      aliases: settingsOf(node, 'alias'),
      description: summarize(textOf(node, 'help') ?? textOf(node, 'long_help') ?? '') || undefined,
      hidden: isOn(node, 'hide'),
      danger: dangerOf(node),
      ...toSpec(node, scope),
    })),
    recipes: named(children, 'example').flatMap(toRecipe),
  };
}

const FORWARDED: Operand = {
  name: 'ARG',
  description: 'A command that the spec does not list, and its words',
  repeat: true,
};

/** The `flag` nodes, with those of the flag sets that are used. Each set counts once, which also ends a circle. */
function flagNodes(nodes: KdlNode[], scope: Scope, used: Set<KdlNode>): KdlNode[] {
  return nodes.flatMap((node) => {
    if (node.name !== 'use') return node.name === 'flag' ? node : [];
    return node.words.flatMap((name) => {
      const set = scope.flagsets.get(name.toLowerCase()) ?? refuse(node, `no flagset is named "${name}"`);
      return used.has(set) ? [] : flagNodes(set.children, scope, used.add(set));
    });
  });
}

function toOptions(nodes: KdlNode[], {completers}: Scope): Option[] {
  const pairs = nodes.map((node) => ({node, option: toOption(node, completers)}));
  const owners = new Map(pairs.flatMap((pair) => pair.option.flags.map((flag) => [flag, pair] as const)));
  for (const {node, option} of pairs) {
    for (const flag of settingsOf(node, 'required_if'))
      owners.get(flag)?.option.requires?.push(option.flags.at(-1) ?? '');
  }
  // A default or a variable meets a requirement too.
  return pairs.map(({option}) => ({
    ...option,
    requires: option.requires?.filter((flag) => !hasFallback(owners.get(flag)?.node)),
  }));
}

/** Makes the members conflict. A group of which one is required becomes a group of the form. */
function applyGroup(node: KdlNode, options: Option[]): Group[] {
  const [name = '', ...inline] = node.words;
  const flags = [...inline, ...settingsOf(node, 'flag')];
  const members = options.filter((option) => option.flags.some((flag) => flags.includes(flag)));
  for (const member of isOn(node, 'multiple') ? [] : members) {
    member.conflicts?.push(...flags.filter((flag) => !member.flags.includes(flag)));
  }
  // A member may be an operand, which a group of the form cannot hold.
  if (!isOn(node, 'required') || members.length < flags.length) return [];
  for (const member of members) member.group = name;
  return [{name, required: true}];
}

/** An example that needs a shell, or has braces that would be read as blanks, is left out. */
function toRecipe(node: KdlNode): Recipe[] {
  const run = node.words[0]?.trim().split('\n')[0]?.replace(/^\$ /, '');
  const name = textOf(node, 'header') ?? textOf(node, 'help');
  return run && name && !/[|<>;&$`{]/.test(run) ? [{name: summarize(name), run}] : [];
}
