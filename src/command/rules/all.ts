import {type Invocation, isLive, isNegated, optionItems} from '../draft.ts';
import {lastLevel, levelsOf} from '../levels.ts';
import {tokensOf} from '../tokens.ts';
import {withBlankProblems} from './blanks.ts';
import {conflictProblems} from './conflicting.ts';
import {deliveryProblems} from './delivery.ts';
import {missingProblems} from './missing.ts';
import {positionProblems} from './position.ts';
import {isError, type Machine, type Problem} from './problem.ts';
import {readingProblems} from './reading.ts';
import {sizeProblems} from './size.ts';
import {unknownProblems} from './unknown.ts';
import {valueProblems} from './values.ts';

/** All that is wrong with an invocation, errors first. */
export function problemsOf(invocation: Invocation, machine: Machine): Problem[] {
  const {spec, draft, tail} = invocation;
  const tokens = tokensOf(spec, draft, tail);
  const masks = new Map(tokens.flatMap(({item, masked}) => (item && masked ? [[item, masked] as const] : [])));
  // The tail, or a word that a shell will expand, may hold what seems to be missing.
  const mayHoldMore = tail.length > 0 || draft.some(isLive);
  const missing = missingProblems(invocation);
  const problems = [
    ...missing.map((problem): Problem => (mayHoldMore ? {...problem, severity: 'warning'} : problem)),
    ...conflictProblems(invocation),
    ...valueProblems(invocation, masks, machine.kindOfPath),
    ...readingProblems(invocation, tokens, missing.length > 0),
    ...levelsOf(spec, draft).flatMap((level) => positionProblems(draft, level)),
    ...levelsOf(spec, draft).flatMap((level) => unknownProblems(draft, level, masks)),
    ...deliveryProblems(invocation),
    ...sizeProblems(invocation, machine),
  ];
  return withBlankProblems(problems, draft).sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

/** What a run would destroy, as `flag: reason`. */
export function dangersOf({spec, draft, danger}: Invocation): string[] {
  const commands = lastLevel(spec, draft).chain.flatMap((each) => (each.danger ? `${each.name}: ${each.danger}` : []));
  const options = optionItems(draft).filter((item) => item.option.danger && !isNegated(item));
  return [
    ...new Set([
      ...(danger ? [danger] : []),
      ...commands,
      ...options.map(({flag, option}) => `${flag}: ${option.danger}`),
    ]),
  ];
}
