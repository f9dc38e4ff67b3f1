import type {Operand} from '../../spec/model.ts';
import {readSynopsis} from '../entry/synopsis.ts';
import type {Evidence} from './evidence.ts';
import type {FoundOperand} from './finding.ts';

/** The operands of the usage line where there is one, else those that the code gives names to. */
export function operandsOf(
  found: Map<number, FoundOperand>,
  documented: Operand[],
  evidence: Map<string, Evidence>,
): Operand[] {
  const known = (place: number) => {
    const {variable, ...operand} = found.get(place) ?? {};
    const used = evidence.get(variable ?? '');
    return {variable, ...used, ...operand, required: operand.required || used?.required};
  };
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
    operands.push({name, ...(!operand.choices && kindOf(name)), ...operand, required});
  }
  return operands;
}

/** As if a usage line had shown the name. */
function kindOf(name: string): Partial<Operand> {
  const {type, output, literal} = readSynopsis([`tool ${name}`], ['tool']).operands?.[0] ?? {};
  return {type, output, literal};
}
