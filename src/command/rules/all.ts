import {allItems, type Command, type Invocation, isLive, isNegated, optionItems} from '../draft.ts';
import {lastLevel, levelsOf} from '../levels.ts';
import {scopesOf} from '../scopes.ts';
import {ownTokens} from '../tokens.ts';
import {withBlankProblems} from './blanks.ts';
import {conflictProblems} from './conflicting.ts';
import {deliveryProblems, sizeProblems} from './delivery.ts';
import {missingProblems} from './missing.ts';
import {positionProblems} from './position.ts';
import {isError, type KindOfPath, type Machine, type Problem} from './problem.ts';
import {readingProblems} from './reading.ts';
import {unknownProblems} from './unknown.ts';
import {maskProblems, valueProblems} from './values.ts';

/** All that is wrong with an invocation, errors first. */
export function problemsOf(invocation: Invocation, machine: Machine): Problem[] {
  const {spec, draft} = invocation;
  const problems = [
    ...maskProblems(draft),
    ...wordProblems(invocation, invocation.tail, machine.kindOfPath),
    ...scopesOf(spec, draft).slice(1).flatMap(innerProblems),
    ...deliveryProblems(invocation),
    ...sizeProblems(invocation, machine),
  ];
  return withBlankProblems(problems, allItems(draft)).sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

function wordProblems(command: Command, tail: readonly string[], kindOfPath?: KindOfPath): Problem[] {
  const {spec, draft} = command;
  const tokens = ownTokens(spec, draft, tail);
  const masks = new Map(tokens.flatMap(({item, masked}) => (item && masked ? [[item, masked] as const] : [])));
  // The tail, or a word that a shell will expand, may hold what seems to be missing.
  const mayHoldMore = tail.length > 0 || draft.some(isLive);
  const missing = missingProblems(command);
  const levels = levelsOf(spec, draft);
  return [
    ...missing.map((problem): Problem => (mayHoldMore ? {...problem, severity: 'warning'} : problem)),
    ...conflictProblems(command),
    ...valueProblems(command, masks, kindOfPath),
    ...readingProblems(command, tokens, missing.length > 0),
    ...levels.flatMap((level) => positionProblems(draft, level)),
    ...levels.flatMap((level) => unknownProblems(draft, level, masks)),
  ];
}

/**
 * A command inside another may run in another folder or on another host, and xargs and find add words to it. So its
 * rules only warn, its paths are not looked for, and nothing is missing from it.
 */
function innerProblems(command: Command): Problem[] {
  return wordProblems(command, [])
    .filter(({missing}) => !missing)
    .map((problem) => ({...problem, severity: 'warning'}));
}

/** What a run would destroy, as `flag: reason`. */
export function dangersOf({spec, draft, danger}: Invocation): string[] {
  const chains = scopesOf(spec, draft).flatMap((scope) => lastLevel(scope.spec, scope.draft).chain);
  const commands = chains.flatMap((each) => (each.danger ? `${each.name}: ${each.danger}` : []));
  const options = optionItems(allItems(draft)).filter((item) => item.option.danger && !isNegated(item));
  return [
    ...new Set([
      ...(danger ? [danger] : []),
      ...commands,
      ...options.map(({flag, option}) => `${flag}: ${option.danger}`),
    ]),
  ];
}
