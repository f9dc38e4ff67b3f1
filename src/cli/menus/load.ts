import {type Loaded, loadMenus} from '../../shortcuts/find.ts';
import type {Context} from '../context.ts';

export function menusOf(context: Context): Promise<Loaded> {
  const mayUse = async (file: string, content: Buffer) =>
    (await import('../trust.ts')).mayUseLocalFile(context, file, content);
  return loadMenus({file: context.flags.menu, mayUse});
}
