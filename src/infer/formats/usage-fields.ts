// The `flag` and `arg` nodes of a usage spec.
import {variableOf} from '../../spec/field.ts';
import type {Choice, Field, Operand, Option, Value} from '../../spec/model.ts';
import {describe, summarize} from '../entry/prose.ts';
import {isOn, type KdlNode, named, refuse, settingsOf, textOf} from './kdl.ts';

/** The `complete` nodes, by the lower-case name of the value that they complete. */
export type Completers = Map<string, KdlNode>;

const DOTS = /(?:\.\.\.|…)$/;
/** `<file>`, `[file]...`, `<-- files>…`, or a bare name. */
const PLACEHOLDER = /(?:[<[][^<>[\]]*[>\]]|[^\s<[]+)(?:\.\.\.|…)?/g;
const nameIn = (placeholder: string) => placeholder.replace(/[<>[\]…]|\.\.\.|-- /g, '');

const helpOf = (node: KdlNode) =>
  [textOf(node, 'help') ?? [], textOf(node, 'long_help') ?? textOf(node, 'help_long') ?? []].flat().join('\n');

export const dangerOf = (node: KdlNode) =>
  textOf(node, 'effect') === 'destructive' ? 'Its spec marks this as destructive' : undefined;

/** It may get a value without being on the line. */
export const hasFallback = (node?: KdlNode): boolean =>
  ['default', 'default_if', 'env'].some((key) => textOf(node, key) !== undefined) ||
  named(node?.children, 'arg').some(hasFallback);

export function toOption(node: KdlNode, completers: Completers): Option {
  const words = node.words[0]?.match(PLACEHOLDER) ?? [];
  const spelled = words.filter((word) => word.startsWith('-'));
  const flags = [...spelled.map((word) => word.replace(DOTS, '').replace(/,$/, '')), ...settingsOf(node, 'alias')];
  if (flags.length === 0 || flags.some((flag) => !/^--?[^-\s=][^\s=]*$/.test(flag)))
    refuse(node, `expected flags such as flag "-f --file <file>", found "${node.words[0] ?? ''}"`);
  const [arg] = named(node.children, 'arg');
  const shown = arg?.words[0]?.match(PLACEHOLDER) ?? words.filter((word) => /^[<[]/.test(word));
  const value = shown.length > 0 ? toValue(shown, node, arg, completers) : undefined;
  return {
    flags: flags.toSorted((a, b) => Number(a.length > 2) - Number(b.length > 2)),
    ...describe(helpOf(node)),
    value,
    negation: value ? undefined : textOf(node, 'negate'),
    repeat: isOn(node, 'count') ?? isOn(node, 'var') ?? (spelled.some((word) => DOTS.test(word)) || undefined),
    required: hasFallback(node) ? undefined : isOn(node, 'required'),
    group: textOf(node, 'help_heading'),
    conflicts: settingsOf(node, 'conflicts'),
    requires: settingsOf(node, 'requires'),
    global: isOn(node, 'global'),
    hidden: isOn(node, 'hide'),
    danger: dangerOf(node),
  };
}

/** Either the flag or its `arg` may hold a setting. */
function toValue(shown: string[], flag: KdlNode, arg: KdlNode | undefined, completers: Completers): Value {
  const setting = (key: string) => textOf(arg, key) ?? textOf(flag, key);
  const isOptional = setting('value_optional') === 'true' || setting('default_missing') !== undefined;
  const isAttached = setting('require_equals') === 'true';
  const isVariadic = DOTS.test(shown.at(-1) ?? '') || isOn(arg, 'var');
  const separator = setting('delimiter');
  return {
    ...toField(shown.map(nameIn).join(' '), arg ? [flag, arg] : [flag], completers),
    ...(isOptional ? {optional: true, nextWord: !isAttached || undefined} : isAttached && {attached: true}),
    ...(shown.length > 1 ? {count: shown.length} : separator ? {separator} : isVariadic && {greedy: true}),
  };
}

/** `arg "<from> <to>"` is two operands. */
export function toOperands(node: KdlNode, completers: Completers, previous?: Operand): Operand[] {
  const shown = node.words[0]?.match(PLACEHOLDER) ?? refuse(node, 'an arg node needs a name: arg "<file>"');
  const isOptional = hasFallback(node) || textOf(node, 'required') === 'false';
  return shown.map((placeholder) => {
    const field = toField(nameIn(placeholder), [node], completers, previous);
    return {
      ...field,
      // One word may hold several of the choices.
      open: field.open ?? (Boolean(field.choices && textOf(node, 'delimiter')) || undefined),
      name: nameIn(placeholder),
      description: summarize(helpOf(node)) || undefined,
      required: (!placeholder.startsWith('[') && !isOptional) || undefined,
      repeat: DOTS.test(placeholder) || (shown.length === 1 && isOn(node, 'var')) || undefined,
      afterDoubleDash: placeholder.includes('-- ') || textOf(node, 'double_dash') === 'required' || undefined,
    };
  });
}

/** By a completer's `type`, or else by the value's name. usage completes folders as well as files for `file`. */
const PATH_TYPES = new Map<string, Field['type']>([
  ['file', 'path'],
  ['path', 'path'],
  ['executable', 'file'],
  ['dir', 'directory'],
]);

function toField(name: string, nodes: KdlNode[], completers: Completers, previous?: Operand): Field {
  const [listed] = nodes.flatMap((node) => named(node.children, 'choices'));
  const choices = [...(listed?.words ?? []), ...named(listed?.children, 'choice').flatMap(toChoices)];
  const isOpen = textOf(listed, 'strict') === 'false' || textOf(listed, 'env') || isOn(listed, 'ignore_case');
  const completer = completers.get(name.toLowerCase());
  const type = PATH_TYPES.get(completer ? (textOf(completer, 'type') ?? '') : name.toLowerCase());
  return {
    name,
    // usage does not ask that a path exists.
    ...(choices.length > 0 ? {choices, open: Boolean(isOpen) || undefined} : type && {type, output: true}),
    choicesFrom: toScript(completer, previous) ?? choicesInVariable(textOf(listed, 'env')),
    default: nodes.map((node) => textOf(node, 'default')).findLast(Boolean),
  };
}

function toChoices(node: KdlNode): Choice[] {
  const description = textOf(node, 'help');
  return [...node.words.map((value) => (description ? {value, description} : value)), ...settingsOf(node, 'alias')];
}

const choicesInVariable = (name = '') =>
  /^\w+$/.test(name) ? `printenv ${name} | tr -s ', \\t' '\\n\\n\\n'` : undefined;

const TEMPLATE_WORD = /\{\{ *words\[(CURRENT|PREV)\] *(\| *shell_quote *)?\}\}/g;

/** A `run` may be a template. Only the word being typed, which is empty here, and the operand before it are known. */
function toScript(completer: KdlNode | undefined, previous?: Operand): string | undefined {
  const script = textOf(completer, 'run')?.replace(TEMPLATE_WORD, (whole, place, isQuoted) => {
    if (place === 'CURRENT') return isQuoted ? "''" : '';
    return previous ? `"$${variableOf(previous.name)}"` : whole;
  });
  if (!script || /\{[{%]/.test(script)) return undefined;
  // A description follows the first colon that has no backslash.
  return isOn(completer, 'descriptions')
    ? `{ ${script}\n} | sed -e 's/\\([^\\\\]\\):/\\1\t/' -e 's/\\\\:/:/g'`
    : script;
}
