import type {Option} from '../../spec/model.ts';
import {preferredFlag, valueLabel} from '../../spec/option.ts';
import {groupBy} from '../../system/group-by.ts';
import {listed} from '../../text/suggest.ts';
import {type Command, type Draft, freeItems, isNegated, lacksValue, operandItems, optionItems} from '../draft.ts';
import {isNegativeNumber} from '../flag-table.ts';
import {flagsSet, levelsOf, optionNamed} from '../levels.ts';
import {activeOperands} from '../slots.ts';
import {type Problem, severityOf} from './problem.ts';

const MOST_FLAGS_NAMED = 4;

export function missingProblems({spec, draft}: Command): Problem[] {
  const problems: Problem[] = [];
  const report = (owner: Problem['owner'], rule: {inferred?: true}, message: string, mayBeThere = false) =>
    problems.push({severity: mayBeThere ? 'warning' : severityOf(rule), owner, message, missing: true});
  const items = optionItems(draft);
  const given = new Set(items.map(({option}) => option));
  const on = new Set(items.filter((item) => !isNegated(item)).map(({option}) => option));
  const flags = flagsSet(draft);
  const filled = new Set(operandItems(draft).map(({operand}) => operand));
  const levels = levelsOf(spec, draft);
  const unread = unreadFlags(draft, spec.syntax?.oldStyle);
  const isUnread = ({flags}: Option) => flags.some((flag) => unread.has(flag));
  const hasNumber = freeItems(draft).some(({text}) => isNegativeNumber(text));

  for (const level of levels) {
    const {options = [], groups = []} = level.spec;
    const membersOf = groupBy(options, ({group}) => group);
    for (const group of groups.filter(({required}) => required)) {
      const members = membersOf.get(group.name) ?? [];
      if (members.some((option) => given.has(option)) || group.unless?.some((flag) => flags.has(flag))) continue;
      const names = members.filter(({hidden}) => !hidden).map(preferredFlag);
      const named = names.length > MOST_FLAGS_NAMED ? [...names.slice(0, MOST_FLAGS_NAMED - 1), 'another'] : names;
      const mayBeThere = members.some(isUnread) || group.unless?.some((flag) => unread.has(flag));
      report(group, group, `${group.name}: choose ${listed(named, 'or') || 'an option'}.`, mayBeThere);
    }
    for (const option of options) {
      if (option.required && !given.has(option)) {
        report(option, option, `${preferredFlag(option)} is required.`, isUnread(option));
      }
      for (const flag of on.has(option) ? (option.requires ?? []) : []) {
        const needed = flags.has(flag) ? undefined : optionNamed(level.chain, flag);
        if (needed) report(needed, option, `${preferredFlag(option)} needs ${flag} as well.`, isUnread(needed));
      }
    }
    if (level !== levels.at(-1) && level.spec.inferred) continue;
    for (const operand of activeOperands(level.spec, flags)) {
      if (operand.required && !filled.has(operand)) report(operand, operand, `${operand.name} is required.`, hasNumber);
    }
  }
  for (const {option, flag} of items.filter(lacksValue)) {
    const {count = 1, until} = option.value ?? {};
    const what = count > 1 ? `${count} values` : until ? `words that end in ${listed(until, 'or')}` : 'a value';
    report(option, option.value ?? option, `${flag} needs ${what}: ${flag}${valueLabel(option, flag)}.`);
  }
  return problems;
}

/** The flags that free words may hold: `-czQf` stays whole for its unknown letter, yet it sets `-c`. */
function unreadFlags(draft: Draft, oldStyle = false): Set<string> {
  const flags = new Set<string>();
  for (const item of freeItems(draft)) {
    flags.add(item.text.replace(/=.*/s, ''));
    if (!/^-[^-]/.test(item.text) && !(oldStyle && item === draft[0])) continue;
    for (const letter of item.text) flags.add(`-${letter}`);
  }
  return flags;
}
