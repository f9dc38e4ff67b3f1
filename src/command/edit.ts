import {pathType} from '../spec/field.ts';
import type {Operand, Option, Spec, Syntax} from '../spec/model.ts';
import {isBareLetter, isKeyFlag, isNumberFlag, isShortFlag, preferredFlag} from '../spec/option.ts';
import {hasKnownParser, syntaxOf} from '../spec/subcommand.ts';
import {conflictOf} from './conflicts.ts';
import {
  type Draft,
  freeItem,
  freeItems,
  type Item,
  looksLikeValue,
  type OperandItem,
  type OptionItem,
  operandItems,
  optionItems,
  type Word,
} from './draft.ts';
import {startsWithDash} from './flag-table.ts';
import {asRelativePath} from './guard-operands.ts';
import {lastLevel, levelOf, levelsOf, listsField} from './levels.ts';
import {bundleToJoin, placeForFreeWords, placeForOperand, placeForOption} from './placement.ts';
import {equalsAfterLetter, followsSign} from './read-flags.ts';
import {replaceItems} from './replace.ts';
import {mainScope, type Scope, scopeOf} from './scopes.ts';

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
  const wanted = occurrences.map((values) =>
    inSameWord(newItem(option, flag, values, syntaxOf(level.chain), typed), typed),
  );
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

function newItem(option: Option, flag: string, values: string[], syntax: Syntax, typed?: OptionItem): OptionItem {
  // A word that a shell expands no longer counts once its value is gone.
  const source = typed?.source?.filter(({live, text}) => !live || values.some((each) => each && text.endsWith(each)));
  const item: OptionItem = {kind: 'option', option, flag, values, source};
  const {value} = option;
  if (!value || values.length === 0) return item;
  if (isNumberFlag(flag)) {
    const named = preferredFlag(option);
    if (named !== flag && !followsSign(values[0] ?? '', value)) return newItem(option, named, values, syntax);
    return {...item, spelling: flag.slice(0, 1), joiner: ''};
  }
  if (value.until) {
    const ended = value.until.includes(values.at(-1) ?? '');
    return {...item, values: ended ? values.slice(0, -1) : values, terminator: ended ? values.at(-1) : value.until[0]};
  }
  if (pathType(value)) item.values = values.map((text) => (startsWithDash(text) ? asRelativePath(text) : text));

  const [first = ''] = item.values;
  const single = values.length === 1 || value.separator !== undefined;
  const joinable = isShortFlag(flag) || flag.startsWith('--') || syntax.singleDashLong;
  const guarded = startsWithDash(first) && single && joinable && syntax.attachedValues !== false;
  const keptAttached = typed?.joiner !== undefined && single && first !== '' && !mightSpellAnother(flag, syntax);
  // The line shows that the tool takes the value from the next word. For a tool's own parser, only its page does.
  const wasApart = typed?.joiner === undefined && Boolean(typed?.values.length) && (value.nextWord || value.attached);
  const isShownApart = value.nextWord && !hasKnownParser(syntax) && typed?.joiner === undefined;
  if ((wasApart || isShownApart) && looksLikeValue(value, first) && !guarded) return item;
  const isOptional = value.optional && (single || !value.greedy);
  if (!(isOptional || value.attached || isKeyFlag(flag) || guarded || keptAttached)) return item;
  // `-i` with nothing attached would mean "no value", so an empty one needs the long spelling.
  const spelling = first === '' && isShortFlag(flag) ? preferredFlag(option) : flag;
  const isGlued = value.glued || (typed?.joiner === '' && spelling === typed.flag);
  const bare =
    isGlued || isKeyFlag(spelling) || isBareLetter(spelling) || (isShortFlag(spelling) && !equalsAfterLetter(syntax));
  return {...item, flag: spelling, joiner: bare ? '' : '='};
}

/** An option stays in its bundle for as long as it takes its value in the same way. */
function inSameWord(item: OptionItem, typed: OptionItem | undefined): OptionItem {
  const isAlike =
    typed?.flag === item.flag && typed.joiner === item.joiner && typed.values.length === item.values.length;
  if (isAlike && typed.bundle) return {...item, bundle: typed.bundle};
  return isBareLetter(item.flag) ? {...item, bundle: {text: item.flag}} : item;
}

/** `-f` with `ile` attached is `-file`. */
const mightSpellAnother = (flag: string, {singleDashLong, bundling}: Syntax) =>
  isShortFlag(flag) && singleDashLong && bundling !== false;
