import type {Operand} from '../../spec/model.ts';
import {guessOperandKind} from '../entry/operands.ts';
import type {Evidence} from './evidence.ts';
import type {FoundOperand} from './finding.ts';

const ANY_WORDS = /^(?:[a-z]+[ _-])?(?:args|arguments|params|parameters)$/i;
const RUNNABLE = /command|cmd|prog|script/i;

/** The operands of the usage line where there is one, else those that the code gives names to. */
export function operandsOf(
  found: Map<number, FoundOperand>,
  shown: Operand[],
  evidence: Map<string, Evidence>,
): Operand[] {
  const known = (place: number) => {
    const {variable, ...operand} = found.get(place) ?? {};
    const used = evidence.get(variable ?? '');
    return {variable, ...used, ...operand, required: operand.required || used?.required};
  };
  const takesMore = [...found.values()].some(({repeat}) => repeat);
  // `[args]` often stands for the options. It is an operand where the code uses the words, or a command comes before.
  const documented = shown.filter(
    (operand, at) =>
      takesMore || operand.required || !ANY_WORDS.test(operand.name) || RUNNABLE.test(shown[at - 1]?.name ?? ''),
  );
  if (documented.length > 0) {
    return documented.map((operand, index) => {
      const {type, output, choices, open, default: fallback} = known(index + 1);
      return {
        default: fallback,
        ...(operand.type || operand.choices ? {} : choices ? {choices, open} : {type, output}),
        ...operand,
      };
    });
  }

  const operands: Operand[] = [];
  for (let place = 1; found.has(place) && !operands.at(-1)?.repeat; place++) {
    const {variable = 'ARG', ...operand} = known(place);
    const stem = variable.length > 1 ? variable.replace(/^_+(?=.)/, '').toUpperCase() : 'ARG';
    const name = operands.some((other) => other.name === stem) ? `${stem}${place}` : stem;
    const required = operand.required && operands.every((other) => other.required);
    operands.push({name, ...(!operand.choices && guessOperandKind(name)), ...operand, required});
  }
  return operands;
}
