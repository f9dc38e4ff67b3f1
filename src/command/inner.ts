import {commandAt} from '../shell/line.ts';
import {MASK} from '../spec/field.ts';
import type {Spec} from '../spec/model.ts';
import {attempt} from '../system/error.ts';
import {hasBlank} from './blanks.ts';
import {
  type Draft,
  fieldOf,
  type InnerCommand,
  type Item,
  operandItems,
  valuesOf,
  type Word,
  withValues,
} from './draft.ts';
import {pipesSecret} from './secret-shapes.ts';
import {markSecrets} from './secrets.ts';
import {holdsCommand} from './slots.ts';
import {innerTokens} from './tokens.ts';

// A command inside a command is parsed as plain values first. Once its own spec is there, it replaces them.

export interface UnreadCommand {
  tool: Word;
  args: Word[];
  /** `draft` with this command in place of its words. Unchanged where that would not give the same words back. */
  nest(draft: Draft, spec: Spec, innerDraft: Draft): Draft;
}

/** The commands in a draft that are still plain values. */
export function unreadCommands(draft: Draft): UnreadCommand[] {
  const words = operandItems(draft).filter(({operand}) => holdsCommand(operand));
  const single = draft.filter((item) => holdsWholeCommand(item) && !item.inner).map((item) => [item]);
  return [...single, ...(words.some(({inner}) => inner) ? [] : [words])].flatMap((items) => unreadIn(items) ?? []);
}

/** find's `-exec`, or the script of `sh -c`. */
function holdsWholeCommand(item: Item): boolean {
  if (item.kind === 'operand') return item.operand.runs === 'shell' && !item.operand.repeat;
  if (item.kind !== 'option' || item.joiner !== undefined || item.bundle) return false;
  const {runs, until} = item.option.value ?? {};
  return runs === 'shell' ? item.values.length === 1 : runs === 'command' && until !== undefined;
}

function unreadIn(items: Item[]): UnreadCommand | undefined {
  const [first] = items;
  if (!first) return undefined;
  const outer = items.flatMap((item) => valuesOf(item).map((text) => wordOf(item, text)));
  const read = fieldOf(first)?.runs === 'shell' ? readByShell(outer) : {words: outer, used: outer.length};
  const [tool, ...args] = read?.words ?? [];
  if (!read || !tool || tool.live) return undefined;
  const used = first.kind === 'option' ? items : items.slice(0, read.used);
  const masks = new Map(used.flatMap((item) => [...(item.masks ?? [])]));
  // A secret that was marked in a word has to be found again in the command's own words.
  if (![...masks.keys()].every((secret) => args.some(({text}) => text === secret))) return undefined;

  const nest = (draft: Draft, spec: Spec, innerDraft: Draft) => {
    const inner: InnerCommand = {tool, spec, draft: markSecrets(innerDraft, masks), shell: read.shell};
    const source = used.flatMap((item) => item.source ?? []);
    const host: Item = {...withValues(first, [tool.text]), source, masks: undefined, inner};
    const written = innerTokens(host);
    if (written.length !== read.used || written.some(({text}, at) => text !== outer[at]?.text)) return draft;
    const gone = new Set(used);
    return draft.flatMap((item) => (item === first ? host : gone.has(item) ? [] : item));
  };
  return {tool, args, nest};
}

const wordOf = ({source}: Item, text: string): Word => source?.find((word) => word.text === text) ?? {text};

interface Reading {
  words: Word[];
  /** How many of the outer words they came from. */
  used: number;
  shell?: InnerCommand['shell'];
}

/**
 * The first command that a shell finds in the words: all that it finds in the first, as in `ssh host 'ls -l | wc'`,
 * or one word for each, as in `ssh host ls -l`. The words after it stay plain values.
 */
function readByShell(outer: Word[]): Reading | undefined {
  // What the user's own shell expands cannot be read.
  const commandIn = ({text, live}: Word) => (live ? undefined : attempt(() => commandAt(text, 'sh', () => undefined)));
  const script = outer[0] && commandIn(outer[0]);
  if (!script) return undefined;
  const {before, words, after} = script;
  if (words.length > 1 || before || after) {
    // Only an item's value can be filled in, and only the whole script shows that what it echoes is secret.
    return (before + after).includes(MASK) || hasBlank(before + after) || pipesSecret(outer[0]?.text ?? '')
      ? undefined
      : {words, used: 1, shell: {before, after}};
  }
  for (const word of outer.slice(1)) {
    // As an argument, `if` and `a=b` are words like any other.
    const [, only, ...more] = commandIn({...word, text: `: ${word.text}`})?.words ?? [];
    if (only?.typed !== word.text || more.length > 0) break;
    words.push(only);
  }
  return {words, used: words.length, shell: 'words'};
}
