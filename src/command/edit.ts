import type {Operand, Option, Spec} from '../spec/model.ts';
import {preferredFlag} from '../spec/option.ts';
import {syntaxOf} from '../spec/subcommand.ts';
import {conflictOf} from './conflicts.ts';
import {
  type Draft,
  freeItem,
  freeItems,
  type Item,
  type OperandItem,
  type OptionItem,
  operandItems,
  optionItems,
  type Word,
} from './draft.ts';
import {startsWithDash} from './flag-table.ts';
import {lastLevel, levelOf, levelsOf, listsField} from './levels.ts';
import {bundleToJoin, placeForFreeWords, placeForOperand, placeForOption} from './placement.ts';
import {replaceItems} from './replace.ts';
import {mainScope, type Scope, scopeOf} from './scopes.ts';
import {newOptionItem} from './spelling.ts';

export interface Edited {
  draft: Draft;
  /** The options that had to go because they conflict with the one that was set. */
  unset: OptionItem[];
}

/**
 * Gives an option once for each list of values: `[]` unsets it, `[[]]` turns a switch on, `[[], []]` counts it twice.
 * With `negated`, its negation is given instead.
 */
export function setOption(spec: Spec, draft: Draft, option: Option, occurrences: string[][], negated = false): Edited {
  const scope = scopeOf(spec, draft, option);
  const edited = setOwnOption(scope, option, occurrences, negated);
  return {...edited, draft: scope.put(edited.draft)};
}

function setOwnOption({spec, draft}: Scope, option: Option, occurrences: string[][], negated: boolean): Edited {
  const level = levelOf(spec, draft, option);
  const present = optionItems(draft, option);
  const typed = present.findLast(({flag}) => flag !== option.negation);
  const flag = (negated ? option.negation : typed?.flag) ?? preferredFlag(option);
  const wanted = occurrences.map((values) => newOptionItem(option, flag, values, syntaxOf(level.chain), typed));
  const keyOf = (item: OptionItem) => JSON.stringify([item.flag === option.negation, item.values, !item.inner]);
  const [added] = wanted;
  const host = added && present.length === 0 ? bundleToJoin(draft, level, added) : undefined;
  if (host) for (const item of wanted) item.bundle = host.bundle;
  const place = () => (host ? draft.indexOf(host) + 1 : placeForOption(draft, level, added));
  const next = replaceItems(draft, present, wanted, keyOf, place);

  const levels = levelsOf(spec, next);
  const unset = added ? optionItems(next).filter((other) => conflictOf(levels, added, other) === 'written') : [];
  const gone = new Set<Item>(unset);
  return {draft: next.filter((item) => !gone.has(item)), unset};
}

/** A value may be a word that was typed in a shell, and is then given back as typed. */
export function setOperand(tool: Spec, whole: Draft, operand: Operand, values: readonly (string | Word)[]): Draft {
  const {spec, draft, put} = scopeOf(tool, whole, operand);
  const {prefix = ''} = operand;
  const wanted = values.map((value): OperandItem => {
    const [text, source] = typeof value === 'string' ? [value] : [value.text, [value]];
    return {kind: 'operand', operand, text: text.startsWith(prefix) ? text : prefix + text, source, added: true};
  });
  const place = () => placeForOperand(draft, levelOf(spec, draft, operand), operand);
  // A command that was read is replaced as a whole. No value can hold a NUL.
  return put(
    replaceItems(draft, operandItems(draft, operand), wanted, ({text, inner}) => (inner ? '\0' : text), place),
  );
}

export function setFreeWords(tool: Spec, whole: Draft, words: readonly Word[]): Draft {
  const {spec, draft, put} = mainScope(tool, whole);
  const wanted = words.map(freeItem);
  const place = () => placeForFreeWords(draft, lastLevel(spec, draft));
  return put(replaceItems(draft, freeItems(draft), wanted, ({text, source}) => source?.[0]?.typed ?? text, place));
}

/** What follows the options of the last level is dropped: it was typed for no subcommand, or for an unknown one. */
export function enterSubcommand(tool: Spec, whole: Draft, {name}: Spec): Draft {
  const {spec, draft, put} = mainScope(tool, whole);
  const level = lastLevel(spec, draft);
  const isStray = (item: Item) =>
    item.kind === 'separator' ||
    (item.kind === 'operand'
      ? level.spec.inferred || !item.operand.required
      : item.kind === 'free' && !startsWithDash(item.text));
  const stray = draft.findIndex((item, index) => index >= level.start && isStray(item));
  const options = stray < 0 ? draft : draft.filter((item, index) => index < stray || item.kind === 'option');
  return put([...options, {kind: 'command', name, text: name}]);
}

/** Drops the last subcommand and what was set for it. Options of the outer levels stay. */
export function dropSubcommand(tool: Spec, whole: Draft): Draft {
  const {spec, draft, put} = mainScope(tool, whole);
  const level = lastLevel(spec, draft);
  if (level.start === 0) return whole;
  const outer = optionItems(draft.slice(level.start)).filter(({option}) => !listsField(level.spec, option));
  return put([...draft.slice(0, level.start - 1), ...outer]);
}
