import {choiceValue} from '../spec/field.ts';
import type {Field} from '../spec/model.ts';
import {optionLabel} from '../spec/option.ts';
import {type Invocation, type Item, isNegated} from './draft.ts';
import {lastLevel} from './levels.ts';
import {type Token, tokensOf} from './tokens.ts';

export interface Explanation {
  /** With secrets masked. */
  words: string[];
  kind: 'tool' | 'command' | 'option' | 'operand' | 'separator' | 'unknown' | 'tail';
  /** What the spec calls it. */
  name?: string;
  description: string;
}

export function explain({tool, spec, draft, tail}: Invocation): Explanation[] {
  const wordsOf = new Map<Item | undefined, Token[]>();
  for (const token of tokensOf(spec, draft)) {
    if (!wordsOf.get(token.item)?.push(token)) wordsOf.set(token.item, [token]);
  }
  const commands = lastLevel(spec, draft).chain.slice(1);
  const explanations = [...wordsOf].map(([item, tokens]): Explanation => {
    const words = tokens.map(({masked, text}) => masked ?? text);
    switch (item?.kind) {
      case 'option': {
        const {description = '', value, danger} = item.option;
        const meaning = isNegated(item) ? `Turns off: ${description}` : description + choiceNote(value, item.values);
        return {
          words,
          kind: 'option',
          name: optionLabel(item.option),
          description: danger ? `${meaning} (${danger})` : meaning,
        };
      }
      case 'operand': {
        const {name, description = ''} = item.operand;
        return {words, kind: 'operand', name, description: description + choiceNote(item.operand, [item.text])};
      }
      case 'command':
        return {words, kind: 'command', name: item.name, description: commands.shift()?.description ?? 'Subcommand'};
      case 'separator':
        return {words, kind: 'separator', description: 'Ends the options; what follows are operands'};
      default:
        return {words, kind: 'unknown', description: 'Unknown to the spec; passed as typed'};
    }
  });
  return [
    {words: [tool.text], kind: 'tool', name: spec.name, description: spec.description ?? ''},
    ...explanations,
    ...(tail.length > 0 ? [{words: [...tail], kind: 'tail' as const, description: 'The tail; passed untouched'}] : []),
  ];
}

function choiceNote(field: Field | undefined, values: string[]): string {
  const chosen =
    field?.type === 'secret' ? [] : (field?.choices?.filter((choice) => values.includes(choiceValue(choice))) ?? []);
  return chosen
    .map((choice) => (typeof choice === 'string' ? '' : `; ${choice.value}: ${choice.description}`))
    .join('');
}
