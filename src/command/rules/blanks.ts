import {groupBy} from '../../system/group-by.ts';
import {listed} from '../../text/suggest.ts';
import {blanksIn, hasBlank, holdsBlank} from '../blanks.ts';
import {allItems, type Draft} from '../draft.ts';
import {ownerOf} from '../tokens.ts';
import type {Problem} from './problem.ts';

/** A blank always stops the run. What else the rules say of its row is about the blank, and so is left out. */
export function withBlankProblems(problems: Problem[], draft: Draft): Problem[] {
  const rows = groupBy(allItems(draft).filter(holdsBlank), ownerOf);
  const blanks = [...rows].map(([owner, items]): Problem => {
    const names = blanksIn(items).map((name) => `{${name}}`);
    return {severity: 'error', missing: true, owner, message: `Fill in ${listed(names, 'and')}.`};
  });
  const owners = new Set<Problem['owner']>(rows.keys());
  return [...blanks, ...problems.filter(({owner, message}) => !owners.has(owner) && !hasBlank(message))];
}
