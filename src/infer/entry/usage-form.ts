import type {Operand, Place} from '../../spec/model.ts';
import {closingIndex, inside, splitOutside} from './brackets.ts';
import {guessKind} from './kind.ts';
import type {Entry} from './options.ts';
import {endsInEllipsis, NOUN, readAlternatives} from './placeholder.ts';

export interface ShownEntry extends Entry {
  /** It follows an operand, and no operand follows it. */
  isLast: boolean;
  /** No operand stands before it. */
  isLeading: boolean;
}

/** What one line of a synopsis shows. */
export interface UsageForm {
  entries: ShownEntry[];
  operands: Operand[];
  /** Flags that stand outside all square brackets. */
  modes: string[];
  /** An expression follows the operands. */
  endsInExpression: boolean;
  slots: OptionSlot[];
  /** How many operands stand before the first option. */
  optionsAt?: number;
  /** The kind of the slot that was read last, until what it stands before has been read. */
  openSlot?: string;
  /** A `--` has been read after an optional operand. */
  isAfterDoubleDash?: boolean;
}

/** A place for one kind of option: `[input options]` before `-i`. */
export interface OptionSlot {
  kind: string;
  place: Place;
}

interface Position {
  optional: boolean;
  depth: number;
}

export const MAX_FORM = 8000;
const MAX_DEPTH = 8;
const ANY_OPTIONS = /^(?:[\w -]*[ _-])?(?:options?|opts?|flags?|switches)(?:\(s\))?$/i;
/** `[(-c|-C) <commit>]` */
const SHARED_VALUE = /(?<=[[|] ?)[[(](-[\w-]+(?:\|-[\w-]+){1,4})[\])]( <[\w-]+>| \[<[\w-]+>\])(?= ?[\]|])/g;
/** `if=FILE` and `dev NAME`: a word to type, and a placeholder. */
const KEYWORD = /^(?!(?:name|key|var|variable|option|file)\b)[a-z][a-z\d_-]+[ =](?:[A-Z][A-Z\d_-]*|<[\w-]+>)$/;
const PLURAL = /\(s\)$|(?:^|[ _-])(?:args|arguments|parameters|files|paths|urls)(?: |$)/i;
const FLAG_WORD = /^--?[^\s-]/;

/** Reads the words that follow the command's name. */
export function readUsageForm(text: string): UsageForm {
  const form: UsageForm = {entries: [], operands: [], modes: [], slots: [], endsInExpression: false};
  const line = text
    .slice(0, MAX_FORM)
    .replace(/\s+/g, ' ')
    .replace(/ # [a-z].*/, '')
    .replace(/ ?(?:\.{3,}|\.\.(?=\])|…|\. \. \.)/g, '...')
    .replace(/\](?=\[-)/g, '] ')
    .replace(/(?<= )'([\w ]{1,30})'/g, '<$1>')
    .replace(/ ?\| ?/g, '|')
    .replace(SHARED_VALUE, (_, flags: string, value: string) => `(${flags.replaceAll('|', `${value}|`)}${value})`);
  readSequence(line, {optional: false, depth: 0}, form);
  return form;
}

function readSequence(text: string, place: Position, form: UsageForm): void {
  if (place.depth > MAX_DEPTH) return;
  const words = splitOutside(text, ' ');
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    if (!FLAG_WORD.test(word)) {
      readItem(word, place, form);
      continue;
    }
    const start = index;
    // In brackets a flag owns the words after it. In the open it may as well be a mode before an operand.
    if (place.depth > 0) while (isValue(words[index + 1])) index++;
    else if (!word.includes('=') && takesNextWord(word, words[index + 1], index + 2 === words.length)) index++;
    addFlags(words.slice(start, index + 1).join(' '), place, form);
  }
}

function isValue(word: string | undefined): boolean {
  return word !== undefined && !/^[[({]*-/.test(word) && !ANY_OPTIONS.test(word.replace(/[[\]<>.]/g, ''));
}

function takesNextWord(flag: string, next: string | undefined, isLast: boolean): boolean {
  if (!next || !isValue(next) || (next[0] === '[' && inside(next) !== undefined) || endsInEllipsis(next)) return false;
  const isNamed = next.toLowerCase().includes(flag.replace(/^-+/, '').replaceAll('-', '_'));
  return !isLast || isNamed || !flag.startsWith('--');
}

function addFlags(head: string, place: Position, form: UsageForm): void {
  const alternatives = splitOutside(head, '|');
  const areFlags = alternatives.every((each) => FLAG_WORD.test(each));
  const heads: string[] = [];
  for (const each of areFlags ? alternatives : [head]) {
    // `-v|--verbose` is one option, and `-a|--interactive` two.
    if (each[1] === '-' && heads.at(-1)?.toLowerCase() === `-${each[2]}`) heads.push(`${heads.pop()}, ${each}`);
    else heads.push(each);
  }
  for (const each of heads) addEntry(each, form);
  closeSlot(head.split(/[ =|]/, 1)[0] ?? '', form);
  if (!place.optional) form.modes.push(head);
}

function addEntry(head: string, form: UsageForm): void {
  form.optionsAt ??= form.operands.length;
  form.entries.push({
    head,
    text: '',
    isDashless: head[0] !== '-',
    isLeading: form.operands.length === 0,
    isLast: form.operands.some(({prefix}) => !prefix),
  });
}

function closeSlot(before: string, form: UsageForm): void {
  if (form.openSlot) form.slots.push({kind: form.openSlot, place: {before}});
  form.openSlot = undefined;
}

function readItem(word: string, place: Position, form: UsageForm): void {
  const hasDots = endsInEllipsis(word);
  const item = hasDots ? word.slice(0, -3) : word;
  const [operandCount, entryCount] = [form.operands.length, form.entries.length];
  if (item) readGroup(item, place, form, hasDots);
  // The dots in `MODE[,MODE]...` belong to the list inside the word.
  if (!hasDots || item.includes('[,')) return;
  const last = form.operands.at(-1);
  if (last && (form.operands.length > operandCount || !item)) last.repeat = true;
  const entry = form.entries[entryCount];
  if (entry && form.entries.length === entryCount + 1 && !endsInEllipsis(entry.head)) entry.head += '...';
}

function readGroup(item: string, place: Position, form: UsageForm, isRepeated: boolean): void {
  const content = item[0] === '<' ? undefined : inside(item);
  const text = content ?? item;
  if (ANY_OPTIONS.test(text.replace(/^-+|[<>]|\.\.\.$/g, ''))) {
    form.optionsAt ??= form.operands.length;
    const kind = /^<?([a-z]+)[ _-]/i.exec(text)?.[1]?.toLowerCase();
    if (kind === 'global') form.slots.push({kind, place: 'first'});
    else form.openSlot = kind;
    return;
  }
  if (text === '--')
    form.isAfterDoubleDash =
      form.operands.length > 0 && !form.operands.some(({required, prefix}) => required || prefix);
  // Before any operand, as in `vim [arguments] [file ..]`, this is another word for the options.
  if (form.operands.length === 0 && !isRepeated && /^\[<?(?:args|arguments)>?\]$/i.test(item)) return;
  // A shell's `+abC` and `+o name` turn options off, and `[user@]` is the start of the next word.
  if (/^\+(?:\w |[a-z]+[A-Z])|^\w+@$/.test(text)) return;
  // `(-o|--output=)json|yaml` is an option, which the list of options gives more plainly.
  if (/^\(-[\w|-]+=\)\w/.test(text)) return;
  const alternatives = splitOutside(text, '|');
  const inner = {optional: place.optional || item[0] === '[', depth: place.depth + 1};
  const listed = /(?:^|\|)-/.test(text) ? undefined : readAlternatives(item);
  const [first = '', ...others] = alternatives;
  // `[-t rsa|dsa]` and `[-f|--file NAME]`, but not `[-c CODE|-m NAME]`.
  const isOneOption = first.includes(' ')
    ? others.every((each) => /^[^-[(]/.test(each))
    : alternatives.every((each) => FLAG_WORD.test(each));
  if (listed && !listed.open && !alternatives.some((each) => guessKind(each).type))
    form.operands.push({name: alternatives.join('|'), ...listed, open: true, required: !inner.optional});
  else if (FLAG_WORD.test(first) && isOneOption) readSequence(text, inner, form);
  else if (KEYWORD.test(text) && (inner.optional || text.includes('='))) addEntry(text, form);
  else if (isOnePlaceholder(text)) addOperand(text, inner, form);
  else if (item[0] === '[' && closingIndex(item, 0) < 0)
    readSequence(item.slice(1), {...place, depth: inner.depth}, form);
  else if (content !== undefined || others.length > 0) readEither(alternatives, inner, form);
  else addOperand(item, place, form);
}

/** `list of files`, `target specification` */
function isOnePlaceholder(text: string): boolean {
  const [, second = ''] = /^[A-Za-z][a-z]+ (\w+)(?:\.\.\.)?$/.exec(text) ?? [];
  return (
    /^[\w -]+ (?:and|or|of|to|in) [\w -]+$/.test(text) ||
    (NOUN.test(second) && !/^(?:file|path|dir|host)/i.test(second))
  );
}

/** Every alternative gives its options; the first that has operands gives those, unless a later one takes any number. */
function readEither(alternatives: string[], place: Position, form: UsageForm): void {
  const optional = place.optional || (alternatives.length > 1 && alternatives.some((each) => each[0] === '-'));
  const before = form.operands.length;
  for (const alternative of alternatives) {
    const kept = form.operands.length;
    readSequence(alternative, {...place, optional}, form);
    if (kept === before) continue;
    const others = form.operands.splice(kept);
    const [other] = others;
    if (others.length > 1 && others.at(-1)?.repeat) form.operands.splice(before, kept - before, ...others);
    const first = form.operands[before] as Operand;
    if (other && /^dir/i.test(other.name) && /file$/i.test(first.name)) first.name += `|${other.name}`;
  }
}

function addOperand(word: string, place: Position, form: UsageForm): void {
  const more = /\[[^[\]]*\.\.\.\]$/.exec(word);
  const shown = more && more.index > 0 ? word.slice(0, more.index) : word;
  // date's `+FORMAT` and dig's `@server`.
  const [, prefix, bare = shown] = /^([+@])(?:\[\+\])?(<[\w-]+>|[A-Za-z][\w-]*)(?:\[.*\])?$/.exec(shown) ?? [];
  const name = (/^<[^<>]*>$/.test(bare) ? bare.slice(1, -1) : bare).replace(/\.\.\.$/, '');
  // `< name-list` is a redirection, `apt-get(8)` a reference, and `[-a|-b]]` options with a stray bracket.
  if (!/[A-Za-z]/.test(name) || /^[<>] |\(\d\)$|^\[ ?--?\w[^\]]/.test(name) || ANY_OPTIONS.test(name)) return;
  // `pkg [=version]...` shows an ending of the word before.
  const previous = form.operands.at(-1);
  if (/^[=/]/.test(name) && previous && place.optional) previous.repeat ||= place.depth > 1;
  else if (/^(?:expression|actions|tests|predicates)$/i.test(name) && place.optional && form.operands.at(-1)?.repeat)
    form.endsInExpression = true;
  else {
    closeSlot(name, form);
    for (const entry of form.entries) entry.isLast = false;
    form.operands.push({
      name,
      required: !place.optional && !name.includes('-if-'),
      repeat: shown !== word || /\.\.\.>?$/.test(shown) || PLURAL.test(name),
      ...(prefix && {prefix}),
      ...(/^<?\w+>?=<?\w+>?$/.test(shown) && {matches: '^[^=]+='}),
      ...(form.isAfterDoubleDash && /path|file/i.test(name) && {afterDoubleDash: true}),
    });
  }
}
