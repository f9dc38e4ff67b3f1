import {pathType} from '../spec/field.ts';
import type {Operand, Spec} from '../spec/model.ts';

/**
 * The operand that each of `count` words in a row is: required ones get theirs first, then optional ones from the
 * left, and the first repeatable one takes what remains. Shorter than `count` where words are left over.
 */
export function slotsFor(spec: Spec, count: number, flagsSet: ReadonlySet<string>): Operand[] {
  const operands = activeOperands(spec, flagsSet);
  const inNeed = operands.toSorted((a, b) => Number(b.required ?? false) - Number(a.required ?? false));
  const served = new Set(inNeed.slice(0, count));
  const repeated = operands.find(({repeat}) => repeat);
  return operands
    .filter((operand) => served.has(operand))
    .flatMap((operand) => Array<Operand>(operand === repeated ? count - served.size + 1 : 1).fill(operand));
}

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
