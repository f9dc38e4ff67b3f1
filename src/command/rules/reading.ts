import {flagsOf} from '../../spec/option.ts';
import {didYouMean} from '../../text/suggest.ts';
import {type Draft, freeItems, type Invocation, isLive, lacksValue, operandItems} from '../draft.ts';
import {flagTable, isNegativeNumber, readsAsOption, startsWithDash} from '../flag-table.ts';
import {flagsSet, type Level, lastLevel, levelsOf} from '../levels.ts';
import {slotsFor} from '../slots.ts';
import {swallowsNext, type Token, tokensOf} from '../tokens.ts';
import {type Problem, severityOf} from './problem.ts';

const MOST_UNKNOWN_WORDS = 5;

/** Where the tool would read the words otherwise than the form shows them. */
export function readingProblems({spec, draft, tail}: Invocation, incomplete: boolean): Problem[] {
  const tokens = tokensOf(spec, draft);
  return [
    ...swallowedWords(tokens, tail),
    ...unguardedOperands(tokens, lastLevel(spec, draft)),
    ...levelsOf(spec, draft).flatMap((level) => [
      ...(incomplete ? [] : shiftedOperands(draft, level)),
      ...unknownWords(draft, level),
    ]),
    ...addedSeparator(tokens, tail),
  ];
}

function swallowedWords(tokens: Token[], tail: readonly string[]): Problem[] {
  return tokens.flatMap(({item}, index): Problem[] => {
    const next = tokens[index + 1];
    if (item?.kind !== 'option' || next?.item === item) return [];
    const {option, flag} = item;
    if (next && lacksValue(item) && !option.value?.attached) {
      return [
        {severity: 'error', owner: option, missing: true, message: `${flag} would take the next word as its value.`},
      ];
    }
    const following = next?.text ?? tail[0];
    if (!swallowsNext(item) || following === undefined || startsWithDash(following)) return [];
    const message = `${flag} would take the word after it as one more value.`;
    return [{severity: next ? severityOf(option) : 'warning', owner: option, message}];
  });
}

/** A tool that does not know `--` cannot be given a text operand that looks like an option. */
function unguardedOperands(tokens: Token[], {chain}: Level): Problem[] {
  const table = flagTable(chain);
  if (table.syntax.doubleDash !== false) return [];
  const operands = tokens.flatMap(({item}) => (item?.kind === 'operand' ? item : []));
  return (table.syntax.optionsFirst ? operands.slice(0, 1) : operands)
    .filter(({text, added}) => added && readsAsOption(text, table) && !isNegativeNumber(text))
    .map(({operand}) => ({
      severity: severityOf(operand),
      owner: operand,
      message: `${operand.name} would be read as an option, and this tool does not know --.`,
    }));
}

function shiftedOperands(draft: Draft, {spec, start, end}: Level): Problem[] {
  const items = operandItems(draft.slice(start, end));
  const slots = slotsFor(spec, items.length, flagsSet(draft));
  const index = items.some(isLive) ? -1 : items.findIndex(({operand}, at) => operand !== slots[at]);
  const operand = items[index]?.operand;
  if (!operand) return [];
  const other = slots[index];
  const remedy =
    other && !items.some((item) => item.operand === other) ? `Fill ${other.name} too, or unset it.` : 'Unset it.';
  const message = `${operand.name} would be read as ${other?.name ?? 'an extra word'}. ${remedy}`;
  return [{severity: severityOf(operand), owner: operand, message}];
}

function unknownWords(draft: Draft, {spec, chain, start, end}: Level): Problem[] {
  const items = freeItems(draft.slice(start, end)).filter((item) => !isLive(item));
  const name = chain.map((each) => each.name).join(' ');
  return items.slice(0, MOST_UNKNOWN_WORDS).flatMap((item, index): Problem[] => {
    if (spec.inferred && !spec.options?.length) return [];
    // Neither what is attached to an unknown flag nor the word after it is repeated: it may be a secret.
    const previous = items[index - 1];
    if (previous && draft[draft.indexOf(item) - 1] === previous && !startsWithDash(item.text)) return [];
    const word = startsWithDash(item.text) ? item.text.replace(/=.*/s, '=...') : item.text;
    const known = startsWithDash(word)
      ? (spec.options?.flatMap(flagsOf) ?? [])
      : (spec.commands?.map((each) => each.name) ?? []);
    if (known.includes(word)) return [];
    const hint = word.length > 2 ? didYouMean(word.replace(/=.*/s, ''), known) : '';
    return [
      {
        severity: 'warning',
        owner: 'free',
        message: `${word || '""'} is not in the spec of ${name}; it stays as typed.${hint}`,
      },
    ];
  });
}

function addedSeparator(tokens: Token[], tail: readonly string[]): Problem[] {
  const added = tokens.some(({item}) => item?.kind === 'separator' && !item.source);
  const option = tail.find(startsWithDash);
  if (!added || option === undefined) return [];
  return [{severity: 'warning', message: `After the -- that was added, the tail's ${option} is read as an operand.`}];
}
