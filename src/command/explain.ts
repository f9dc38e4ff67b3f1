import type {Field, Option} from '../spec/model.ts';
import {optionLabel, preferredFlag} from '../spec/option.ts';
import {groupBy} from '../system/group-by.ts';
import {onceFor} from '../system/once-for.ts';
import {fieldOf, type Invocation, type Item, isNegated, type OptionItem, type Token, valuesOf} from './draft.ts';
import {flagTable} from './flag-table.ts';
import {flagsSet, levelsOf} from './levels.ts';
import {holdsSecret} from './masking.ts';
import {tokensOf} from './tokens.ts';

export interface Explanation {
  /** With secrets masked. */
  words: string[];
  kind: 'tool' | 'command' | 'option' | 'operand' | 'separator' | 'unknown' | 'tail';
  /** What the spec calls it. */
  name?: string;
  description: string;
}

export function explain(
  {tool, spec, draft, tail}: Invocation,
  write = ({masked, text}: Token) => masked ?? text,
): Explanation[] {
  const levels = levelsOf(spec, draft);
  const commands = levels.slice(1).map((level) => level.spec);
  const flags = flagsSet(draft);
  const moded = levels.flatMap(({chain}) => flagTable(chain).moded);
  const all = tokensOf(spec, draft, tail);
  const bundles = new Map(all.flatMap(({bundled}) => bundled?.map((item) => [item as Item, bundled] as const) ?? []));
  const wordsOf = groupBy(all, ({item}) => (item && bundles.get(item)?.[0]) ?? item);
  const explanations = [...wordsOf].map(([item, tokens]): Explanation => {
    const words = tokens.map((token) => write(token));
    switch (item?.kind) {
      case 'option': {
        const items = bundles.get(item) ?? [item];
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
      case undefined:
        return {words, kind: 'tail', description: 'The tail; passed untouched'};
      default:
        return {words, kind: 'unknown', description: 'Unknown to the spec; passed as typed'};
    }
  });
  return [
    {words: [write({...tool, role: 'tool'})], kind: 'tool', name: spec.name, description: spec.description ?? ''},
    ...explanations,
  ];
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
