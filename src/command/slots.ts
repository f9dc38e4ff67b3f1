import {isRun, pathType} from '../spec/field.ts';
import type {Operand, Spec} from '../spec/model.ts';
import {compilePattern, withinTime} from '../system/pattern.ts';

/** For each word, the operand that it is. Undefined for a word that is left over. */
type Slots = (Operand | undefined)[];

/** Gives the words that are not options to the operands. `doubleDash` is how many of them stand before a `--`. */
export function slotsFor(
  spec: Spec,
  words: readonly string[],
  flagsSet: ReadonlySet<string>,
  doubleDash?: number,
): Slots {
  const operands = activeOperands(spec, flagsSet);
  const last = doubleDash === undefined ? undefined : operands.find(({afterDoubleDash}) => afterDoubleDash);
  const open = last ? operands.filter((operand) => operand !== last) : operands;
  const shaped = slotsByShape(open, last ? words.slice(0, doubleDash) : words);
  const plain = open.filter((operand) => !hasShape(operand));
  const others = slotsByCount(plain, shaped.filter((slot) => !slot).length).reverse();
  return words.map((_, index) => shaped[index] ?? others.pop() ?? last);
}

const hasShape = ({prefix, matches}: Operand) => prefix !== undefined || matches !== undefined;

/** Such an operand takes the words that look like it: after the required operands before it, and before a command. */
function slotsByShape(operands: Operand[], words: readonly string[]): Slots {
  const plain = operands.filter((operand) => !hasShape(operand));
  const beforeCommand = plain.some(holdsCommand) ? plain.findIndex(holdsCommand) : Infinity;
  const takers = operands.filter(hasShape).map((operand) => ({
    operand,
    pattern: compilePattern(operand.matches ?? ''),
    after: operands.slice(0, operands.indexOf(operand)).filter((each) => each.required && !hasShape(each)).length,
    isFull: false,
  }));
  let passed = 0;
  const slotOf = (word: string) => {
    const taker = takers.find(
      ({operand: {prefix = ''}, pattern, after, isFull}) =>
        !isFull && passed >= after && passed <= beforeCommand && word.startsWith(prefix) && pattern.test(word),
    );
    if (taker) taker.isFull = !taker.operand.repeat;
    else passed++;
    return taker?.operand;
  };
  const patterns = operands.flatMap(({matches}) => matches ?? []).join(' or ');
  return patterns && words.length > 0 ? withinTime(patterns, () => words.map(slotOf)) : words.map(slotOf);
}

/**
 * Required operands get a word first, then optional ones from the left, and the first repeatable one takes what
 * remains. A command takes every word after the operands before it.
 */
function slotsByCount(operands: Operand[], count: number): Operand[] {
  const command = operands.findIndex(holdsCommand);
  if (command >= 0) return Array.from({length: count}, (_, index) => operands[Math.min(index, command)] as Operand);
  const inNeed = operands.toSorted((a, b) => Number(b.required ?? false) - Number(a.required ?? false));
  const served = new Set(inNeed.slice(0, count));
  const repeated = operands.find(({repeat}) => repeat);
  return operands
    .filter((operand) => served.has(operand))
    .flatMap((operand) => Array<Operand>(operand === repeated ? count - served.size + 1 : 1).fill(operand));
}

/** Whether an operand is all the words of another command, as after sudo or ssh's host. */
export const holdsCommand = (operand?: Operand) => Boolean(operand?.repeat) && isRun(operand);

export function activeOperands({operands = []}: Spec, flagsSet: ReadonlySet<string>): Operand[] {
  const isSet = (flag: string) => flagsSet.has(flag);
  return operands.filter(({unless, when}) => !unless?.some(isSet) && (when?.some(isSet) ?? true));
}

/** The operand that `--each` and `--feed` work through. */
export function repeatableOperand({operands = []}: Spec): Operand | undefined {
  return operands.find((operand) => operand.repeat && pathType(operand)) ?? operands.find(({repeat}) => repeat);
}

/** Lets `--each` work through the last operand of a tool that takes only one file, where it helps most. */
export function withRepeatableOperand(spec: Spec): Spec {
  const {operands = []} = spec;
  const last = operands.at(-1);
  return last && !repeatableOperand(spec) ? {...spec, operands: operands.with(-1, {...last, repeat: true})} : spec;
}
