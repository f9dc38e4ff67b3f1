import type {Menu} from '../../catalogue/model.ts';
import {type Loaded, loadMenus} from '../../catalogue/readers/menus.ts';
import {warn} from '../../system/output.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import type {Context} from '../context.ts';

export function menusOf(context: Context): Promise<Loaded> {
  const mayUse = async (file: string, content: Buffer) =>
    (await import('../trust.ts')).mayUseLocalFile(context, file, content);
  return loadMenus({file: context.flags.menu, mayUse, remember});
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
