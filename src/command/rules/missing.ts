import {preferredFlag, valueLabel} from '../../spec/option.ts';
import {listed} from '../../text/suggest.ts';
import {type Invocation, isNegated, lacksValue, operandItems, optionItems} from '../draft.ts';
import {flagsSet, levelsOf, optionNamed} from '../levels.ts';
import {activeOperands} from '../slots.ts';
import {type Problem, severityOf} from './problem.ts';

const MOST_FLAGS_NAMED = 4;

export function missingProblems({spec, draft}: Invocation): Problem[] {
  const problems: Problem[] = [];
  const report = (owner: Problem['owner'], rule: {inferred?: true}, message: string) =>
    problems.push({severity: severityOf(rule), owner, message, missing: true});
  const items = optionItems(draft);
  const given = new Set(items.map(({option}) => option));
  const on = new Set(items.filter((item) => !isNegated(item)).map(({option}) => option));
  const flags = flagsSet(draft);
  const filled = new Set(operandItems(draft).map(({operand}) => operand));
  const levels = levelsOf(spec, draft);

  for (const level of levels) {
    const {options = [], groups = []} = level.spec;
    for (const group of groups.filter(({required}) => required)) {
      const members = options.filter((option) => option.group === group.name);
      if (members.some((option) => given.has(option)) || group.unless?.some((flag) => flags.has(flag))) continue;
      const names = members.filter(({hidden}) => !hidden).map(preferredFlag);
      const named = names.length > MOST_FLAGS_NAMED ? [...names.slice(0, MOST_FLAGS_NAMED - 1), 'another'] : names;
      report(group, level.spec, `${group.name}: choose ${listed(named, 'or')}.`);
    }
    for (const option of options) {
      if (option.required && !given.has(option)) report(option, option, `${preferredFlag(option)} is required.`);
      for (const flag of on.has(option) ? (option.requires ?? []) : []) {
        const needed = optionNamed(level.chain, flag);
        if (needed && !flags.has(flag)) report(needed, option, `${preferredFlag(option)} needs ${flag} as well.`);
      }
    }
    if (level !== levels.at(-1) && level.spec.inferred) continue;
    for (const operand of activeOperands(level.spec, flags)) {
      if (operand.required && !filled.has(operand)) report(operand, operand, `${operand.name} is required.`);
    }
  }
  for (const {option, flag} of items.filter(lacksValue)) {
    const {count = 1, until} = option.value ?? {};
    const what = count > 1 ? `${count} values` : until ? `words that end in ${listed(until, 'or')}` : 'a value';
    report(option, option.value ?? option, `${flag} needs ${what}: ${flag}${valueLabel(option, flag)}.`);
  }
  return problems;
}
