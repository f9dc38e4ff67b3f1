import type {Spec} from '../spec/model.ts';
import {type Draft, type Item, operandItems} from './draft.ts';
import {flagsSet, levelsOf} from './levels.ts';
import {mainScope, scopeOf} from './scopes.ts';
import {slotsFor} from './slots.ts';
import {type Owner, ownerOf, wordGroups} from './tokens.ts';

/**
 * Moves a row's words past their neighbour on the left (-1) or the right (1). An option takes its values and the rest
 * of its bundle along. Gives `draft` itself where nothing can move. The rules say what the new place changes.
 */
export function moveWords(spec: Spec, draft: Draft, owner: Owner, step: -1 | 1): Draft {
  if (owner === 'command') return draft;
  const scope = owner === 'free' ? mainScope(spec, draft) : scopeOf(spec, draft, owner);
  const groups = wordGroups(scope.draft);
  const isMoved = (group: Item[]) => group.some((item) => ownerOf(item) === owner);
  const order = [...groups.keys()];
  let passedOperand = false;
  let moved = false;
  for (const at of step < 0 ? order : order.reverse()) {
    const [group = [], neighbour] = [groups[at], groups[at + step]];
    if (!neighbour || !isMoved(group) || isMoved(neighbour)) continue;
    const [kind, other] = [group[0]?.kind, neighbour[0]?.kind];
    // An operand belongs to its subcommand.
    if (kind === 'operand' && other === 'command') continue;
    [groups[at], groups[at + step]] = [neighbour, group];
    passedOperand ||= kind === 'operand' && other === 'operand';
    moved = true;
  }
  if (!moved) return draft;
  return scope.put(passedOperand ? withRolesByPlace(scope.spec, groups.flat()) : groups.flat());
}

/** A word that takes the place of another operand becomes that operand. */
function withRolesByPlace(spec: Spec, draft: Draft): Draft {
  const roles = new Map(
    levelsOf(spec, draft).flatMap((level) => {
      const items = operandItems(draft.slice(level.start, level.end));
      const words = items.map(({text}) => text);
      return slotsFor(level.spec, words, flagsSet(draft)).map((operand, at) => [items[at] as Item, operand] as const);
    }),
  );
  return draft.map((item) => {
    const operand = roles.get(item);
    return operand && item.kind === 'operand' && !item.inner ? {...item, operand} : item;
  });
}
