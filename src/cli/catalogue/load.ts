import type {Menu} from '../../catalogue/model.ts';
import {type Loaded, loadMenus} from '../../catalogue/readers/menus.ts';
import {onceFor} from '../../system/once-for.ts';
import {warn} from '../../system/output.ts';
import {decodeText} from '../../text/decode.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import type {Context} from '../context.ts';

export function menusOf(context: Context): Promise<Loaded> {
  return loadMenus({file: context.flags.menu, mayUse: (file, content) => mayUse(context, file, content), remember});
}

/** An earlier menu's group hides a later one's. Nobody is asked to trust a file that has no groups. */
export async function hostGroupsOf(context: Context): Promise<Map<string, string[]>> {
  const {menus, warnings} = await loadMenus({
    file: context.flags.menu,
    mayUse: async (file, content) => /\bhosts["']?\s*:/.test(decodeText(content)) && mayUse(context, file, content),
    remember,
  });
  if (warnings.length > menus.flatMap((menu) => menu.warnings).length)
    context.whenScreenIsFree(() => warn('the groups of hosts in a faulty menu are not known. optui --list names it.'));
  return new Map(menus.toReversed().flatMap(({hosts = {}}) => Object.entries(hosts)));
}

const declined = onceFor((_: Context) => new Set<string>());

/** The menus may be read twice in one run, and the user is asked once. */
async function mayUse(context: Context, file: string, content: Buffer): Promise<boolean> {
  if (declined(context).has(file)) return false;
  const isTrusted = await (await import('../trust.ts')).mayUseLocalFile(context, file, content);
  if (!isTrusted) declined(context).add(file);
  return isTrusted;
}

/** Loading the YAML reader would take the launcher half as long again. */
async function remember(file: string, parse: () => Promise<Menu>): Promise<Menu> {
  const {cached} = await import('../../store/cache.ts');
  return cached(['menu', file], [file], async () => ({value: await parse()}));
}

/** For a screen, which shows the first warning. All of them are written out once it has closed. */
export async function menusToShow(context: Context): Promise<{menus: Menu[]; notice?: Notice}> {
  const {menus, warnings} = await menusOf(context);
  await context.session();
  for (const warning of warnings) context.whenScreenIsFree(() => warn(warning));
  const [first, ...others] = warnings.flatMap((warning) => warning.split('\n'));
  const count = others.length > 0 ? `1 of ${others.length + 1} warnings: ` : '';
  return {menus, notice: first === undefined ? undefined : {text: count + first, tone: 'warning'}};
}
