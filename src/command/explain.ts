import type {Field} from '../spec/model.ts';
import {optionLabel, preferredFlag} from '../spec/option.ts';
import {groupBy} from '../system/group-by.ts';
import {onceFor} from '../system/once-for.ts';
import {fieldOf, type Invocation, type Item, isNegated, type Token, valuesOf} from './draft.ts';
import {lastLevel} from './levels.ts';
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
  const wordsOf = groupBy(tokensOf(spec, draft, tail), ({item}) => item);
  const commands = lastLevel(spec, draft).chain.slice(1);
  const explanations = [...wordsOf].map(([item, tokens]): Explanation => {
    const words = tokens.map((token) => write(token));
    switch (item?.kind) {
      case 'option': {
        const {description = '', danger} = item.option;
        const meaning = isNegated(item)
          ? `Turns off: ${description || preferredFlag(item.option)}`
          : described(description, item);
        return {
          words,
          kind: 'option',
          name: optionLabel(item.option),
          description: danger ? `${meaning} (${danger})`.trimStart() : meaning,
        };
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
