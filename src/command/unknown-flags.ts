import {hasBlank} from './blanks.ts';
import type {Invocation} from './draft.ts';
import {flagTable, isNegativeNumber, startsWithDash} from './flag-table.ts';
import {levelsOf} from './levels.ts';

/** The flags that the spec does not have, at those of its levels that have been read and list any options. */
export function unknownFlags({spec, draft}: Pick<Invocation, 'spec' | 'draft'>): {flag: string; command: string[]}[] {
  return levelsOf(spec, draft).flatMap(({spec, chain, start, end}) => {
    if (spec.extends || (spec.inferred && !spec.options?.length)) return [];
    const {options} = flagTable(chain);
    return draft.slice(start, end).flatMap((item) => {
      const flag = item.kind === 'free' ? item.text.replace(/=.*/s, '') : '';
      const isFlag = startsWithDash(flag) && flag !== '--' && !isNegativeNumber(flag) && !hasBlank(flag);
      return isFlag && !options.has(flag) ? {flag, command: chain.map(({name}) => name)} : [];
    });
  });
}
