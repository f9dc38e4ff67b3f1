import type {Field, Option} from '../spec/model.ts';
import {optionLabel, preferredFlag} from '../spec/option.ts';
import {groupBy} from '../system/group-by.ts';
import {onceFor} from '../system/once-for.ts';
import {
  fieldOf,
  type InnerCommand,
  type Invocation,
  type Item,
  isNegated,
  type OptionItem,
  type Token,
  valuesOf,
} from './draft.ts';
import {flagTable} from './flag-table.ts';
import {flagsSet, levelsOf} from './levels.ts';
import {holdsSecret} from './masking.ts';
import {ownTokens, tokensOf} from './tokens.ts';
import {maskedScript} from './unread-commands.ts';

export interface Explanation {
  /** With secrets masked. */
  words: string[];
  kind: 'tool' | 'command' | 'option' | 'operand' | 'separator' | 'unknown' | 'tail';
  /** What the spec calls it. */
  name?: string;
  description: string;
}

type Write = (token: Token) => string;

export function explain(invocation: Invocation, write: Write = ({masked, text}) => masked ?? text): Explanation[] {
  const {spec, draft, tail} = invocation;
  const words = tail.length > 0 ? tokensOf(spec, draft, tail).slice(-tail.length).map(write) : [];
  const last: Explanation[] = tail.length > 0 ? [{words, kind: 'tail', description: 'The tail; passed untouched'}] : [];
  return [...explainCommand(invocation, write), ...last];
}

function explainCommand({tool, spec, draft}: InnerCommand, write: Write): Explanation[] {
  const levels = levelsOf(spec, draft);
  const commands = levels.slice(1).map((level) => level.spec);
  const flags = flagsSet(draft);
  const moded = levels.flatMap(({chain}) => flagTable(chain).moded);
  const own = ownTokens(spec, draft);
  const bundles = new Map(own.flatMap(({parts = [], item}) => parts.map((part) => [part.item, item] as const)));

  const explainItem = (item: Item, tokens: Token[]): Explanation => {
    const words = tokens.map((token) => write(token));
    switch (item.kind) {
      case 'option': {
        const items = (tokens[0]?.parts?.map((part) => part.item) ?? [item]) as OptionItem[];
        const meanings = items.map((each) => {
          const meaning = meaningsByMode(each, flags, moded) ?? meaningOf(each);
          return items.length > 1 ? `${each.flag}: ${meaning.replace(/\.$/, '') || optionLabel(each.option)}` : meaning;
        });
        const name = items.map(({option}) => optionLabel(option)).join('; ');
        return {words, kind: 'option', name, description: meanings.join('; ')};
      }
      case 'operand': {
        const {name, description = ''} = item.operand;
        return {words, kind: 'operand', name, description: described(description, item)};
      }
      case 'command':
        return {words, kind: 'command', name: item.name, description: commands.shift()?.description ?? 'Subcommand'};
      case 'separator':
        return {words, kind: 'separator', description: 'Ends the options; what follows are operands'};
      default:
        return {words, kind: 'unknown', description: 'Unknown to the spec; passed as typed'};
    }
  };
  const explanations = [...groupBy(own, ({item}) => (bundles.get(item) ?? item) as Item)].flatMap(([item, tokens]) => {
    if (!item.inner) return explainItem(item, tokens);
    const inner = explainInner(item.inner, write);
    if (item.kind !== 'option') return inner;
    const flag = explainItem(item, tokens.slice(0, 1));
    const end = {...flag, words: tokens.slice(2).map(write), description: `Ends the command of ${item.flag}`};
    return [flag, ...inner, ...(end.words.length > 0 ? [end] : [])];
  });
  return [
    {words: [write({...tool, role: 'tool'})], kind: 'tool', name: spec.name, description: spec.description ?? ''},
    ...explanations,
  ];
}

function explainInner(inner: InnerCommand, write: Write): Explanation[] {
  const {before = '', after = ''} = typeof inner.shell === 'object' ? inner.shell : {};
  const forShell = (text: string): Explanation[] =>
    text ? [{words: [maskedScript(text)], kind: 'unknown', description: 'For the shell; passed as typed'}] : [];
  return [...forShell(before.trim()), ...explainCommand(inner, write), ...forShell(after.trim())];
}

function meaningOf(item: OptionItem): string {
  const {description = '', danger} = item.option;
  const meaning = isNegated(item)
    ? `Turns off: ${description || preferredFlag(item.option)}`
    : described(description, item);
  return danger ? `${meaning} (${danger})`.trimStart() : meaning;
}

/** Every meaning of a flag that has several, where the line sets none of their modes. */
function meaningsByMode({option, flag}: OptionItem, flagsSet: Set<string>, moded: Option[]): string | undefined {
  const rivals = moded.filter(({flags}) => flags.includes(flag));
  if (rivals.length < 2 || !option.when || option.when.some((each) => flagsSet.has(each))) return undefined;
  return rivals.map(({when = [], description = ''}) => `With ${when.join(' or ')}: ${description}`).join('; ');
}

/** With what the chosen values mean. */
function described(description: string, item: Item): string {
  const field = fieldOf(item);
  const notes =
    field?.choices && !holdsSecret(item) ? valuesOf(item).map((value) => choiceNotes(field).get(value)) : [];
  return [description, ...notes].filter(Boolean).join('; ');
}

const choiceNotes = onceFor(
  ({choices = []}: Field) =>
    new Map(
      choices
        .filter((choice) => typeof choice !== 'string')
        .map(({value, description}) => [value, description && `${value}: ${description}`]),
    ),
);
