import type {Place} from '../../document/faults.ts';
import {readDestination} from '../../hosts/destination.ts';
import {visible} from '../../text/visible.ts';

/** Notes the faults in a menu's `hosts`. */
export function checkHostGroups(written: Record<string, string[]>, place: Place): void {
  const groups = new Map(Object.entries(written));
  const inner = (group: string) => groups.get(group)?.filter((member) => member !== group && groups.has(member)) ?? [];
  for (const [name, members] of groups) {
    const here = place.at(name);
    if (!/^[^\s!*?-][^\s*?]*$/.test(name) || visible(name) !== name)
      here.fault("a group's name is one word with no * or ?, and does not start with a dash or !.");
    if (members.length === 0) here.fault('expected at least one host.');
    for (const [index, member] of members.entries()) here.at(index).attempt(() => readDestination(member));
    const below = new Set(inner(name));
    for (const group of below) for (const next of inner(group)) below.add(next);
    if (below.has(name)) here.fault(`the group ${name} contains itself, through another group.`);
  }
}
