import {isNumeric} from '../../spec/field.ts';
import type {Syntax} from '../../spec/model.ts';
import {type Command, type Draft, isLive, lacksValue, operandItems, type Token} from '../draft.ts';
import {flagTable, isNegativeNumber, startsWithDash} from '../flag-table.ts';
import {guardOperands, isSwallowed} from '../guard-operands.ts';
import {flagsSet, type Level, lastLevel, levelsOf} from '../levels.ts';
import {readsAsOption} from '../read-flags.ts';
import {slotsFor} from '../slots.ts';
import {type Problem, severityOf} from './problem.ts';

/** Where the tool would read the words otherwise than the form shows them. */
export function readingProblems({spec, draft}: Command, tokens: Token[], incomplete: boolean): Problem[] {
  return [
    ...swallowedWords(tokens, flagTable(lastLevel(spec, draft).chain).syntax),
    ...unguardedOperands(tokens, lastLevel(spec, draft)),
    ...(incomplete ? [] : levelsOf(spec, draft).flatMap((level) => shiftedOperands(draft, level))),
    ...addedSeparator(tokens),
  ];
}

function swallowedWords(tokens: Token[], syntax: Syntax): Problem[] {
  const lastTokens = new Map(tokens.map(({item}, index) => [item, index]));
  return tokens.flatMap(({item}, index): Problem[] => {
    const next = tokens[index + 1];
    if (item?.kind !== 'option' || lastTokens.get(item) !== index) return [];
    const {option, flag} = item;
    if (next?.item && lacksValue(item) && !option.value?.attached) {
      // That it takes more than one word may be a wrong guess.
      const severity = item.values.length > 0 && option.value?.count ? severityOf(option.value) : 'error';
      return [{severity, owner: option, missing: true, message: `${flag} would take the next word as its value.`}];
    }
    if (!next || (startsWithDash(next.text) && !isNegativeNumber(next.text))) return [];
    if (!isSwallowed(next.item?.kind === 'operand' ? next.item : next, item, syntax)) return [];
    const message = `${flag} would take the word after it as one more value.`;
    return [{severity: next.item ? severityOf(option) : 'warning', owner: option, message}];
  });
}

/** A tool that does not know `--` cannot be given a text operand that looks like an option. */
function unguardedOperands(tokens: Token[], {chain}: Level): Problem[] {
  const table = flagTable(chain);
  if (table.syntax.doubleDash !== false) return [];
  const operands = tokens.flatMap(({item}) => (item?.kind === 'operand' && !item.operand.prefix ? item : []));
  return (table.syntax.optionsFirst ? operands.slice(0, 1) : operands)
    .filter(({text, added}) => added && readsAsOption(text, table))
    .filter(({text, operand}) => !(isNumeric(operand) && isNegativeNumber(text) && !table.options.has(text)))
    .map(({operand}) => ({
      severity: severityOf(operand),
      owner: operand,
      message: `${operand.name} would be read as an option, and this tool does not know --.`,
    }));
}

function shiftedOperands(draft: Draft, level: Level): Problem[] {
  const written = guardOperands(draft, level);
  const items = operandItems(written);
  const separator = written.findIndex(({kind}) => kind === 'separator');
  const doubleDash = separator < 0 ? undefined : operandItems(written.slice(0, separator)).length;
  const slots = slotsFor(
    level.spec,
    items.map(({text}) => text),
    flagsSet(draft),
    doubleDash,
  );
  const index = items.some(isLive) ? -1 : items.findIndex(({operand}, at) => operand !== slots[at]);
  const operand = items[index]?.operand;
  if (!operand) return [];
  const other = slots[index];
  const remedy =
    other && !items.some((item) => item.operand === other) ? `Fill ${other.name} too, or unset it.` : 'Unset it.';
  const message = `${operand.name} would be read as ${other?.name ?? 'an extra word'}. ${remedy}`;
  return [{severity: severityOf(operand), owner: operand, message}];
}

function addedSeparator(tokens: Token[]): Problem[] {
  const added = tokens.some(({item}) => item?.kind === 'separator' && !item.source);
  const option = tokens.find(({role, text}) => role === 'tail' && startsWithDash(text));
  if (!added || !option) return [];
  const word = (option.masked ?? option.text).replace(/=.*/s, '=...');
  return [{severity: 'warning', message: `After the -- that was added, the tail's ${word} is read as an operand.`}];
}
