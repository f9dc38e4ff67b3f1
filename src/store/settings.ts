import {configFolder, systemFolder} from '../system/folders.ts';
import {statOf} from '../system/which.ts';
import {below} from './record.ts';

/** Off where the environment, the user or the system says so. A settings file with a fault throws: it may say so too. */
export async function keepsHistory(): Promise<boolean> {
  if (/^(off|no|false|0)$/i.test(process.env.OPTUI_HISTORY ?? '')) return false;
  for (const folder of [configFolder(), systemFolder()]) {
    const file = below(folder, 'config.yaml');
    if (!file || !statOf(file)) continue;
    const {readSettings} = await import('./settings-file.ts');
    if (readSettings(file)?.history === false) return false;
  }
  return true;
}
