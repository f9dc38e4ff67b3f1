import {inventoryOf} from '../../catalogue/availability.ts';
import type {Menu} from '../../catalogue/model.ts';
import {shortcutsOf} from '../../catalogue/readers/menus.ts';
import {isFault} from '../../system/error.ts';
import type {ListStyle} from '../../ui/catalogue/entry.ts';
import type {Context} from '../context.ts';

/** How lists show commands. A list is drawn at once, so another machine is asked beforehand what it has installed. */
export async function listStyle(context: Context, menus: readonly Menu[]): Promise<ListStyle> {
  const {writing, isWidget, printing, target, isFleet} = context;
  const style: ListStyle = {dialect: writing.dialect, verb: isWidget ? 'Insert' : printing ? 'Print' : 'Run', target};
  if (!target.programs) return style;
  // What the first of several hosts lacks, the others may have, so no row is dimmed. It may also be down.
  try {
    const [programs, hasNeed] = await context.during(
      Promise.all([target.programs(), inventoryOf(menus.flatMap(shortcutsOf), target)]),
    );
    const names = new Set(programs);
    return {...style, programs, has: (need) => isFleet || names.has(need) || hasNeed(need)};
  } catch (error) {
    if (!isFault(error) || !(isFleet || printing)) throw error;
    return {...style, programs: [], has: () => true};
  }
}
