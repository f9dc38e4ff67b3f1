import {configFolder, systemFolder} from '../system/folders.ts';
import {statOf} from '../system/which.ts';
import type {Settings} from './settings-model.ts';

/** The user's settings over the system's. Throws where either file has a fault. */
export async function loadSettings(): Promise<Omit<Settings, 'audit'>> {
  const [system, user] = [await settingsIn(systemFolder()), await settingsIn(configFolder())];
  return {
    ...system,
    ...user,
    history: system.history !== false && user.history !== false,
    keys: {...system.keys, ...user.keys},
    colors: {...system.colors, ...user.colors},
  };
}

/** For `audit`, which a user must not be able to change: not by a setting, a fault in their file, or their cache. */
export async function systemSettings(): Promise<Settings> {
  const file = `${systemFolder()}/config.yaml`;
  return statOf(file) ? (await import('./settings-file.ts')).readSettings(file) : {};
}

/** Off where the environment, the user or the system says so. A file with a fault throws, as it may say so too. */
export async function keepsHistory(): Promise<boolean> {
  return !/^(off|no|false|0)$/i.test(process.env.OPTUI_HISTORY ?? '') && (await loadSettings()).history !== false;
}

/** Cached, because loading the YAML reader would delay the first frame. */
async function settingsIn(folder: string | undefined): Promise<Settings> {
  const file = `${folder}/config.yaml`;
  if (!folder || !statOf(file)) return {};
  const {cached} = await import('./cache.ts');
  return cached(['settings', file], [file], async () => ({
    value: (await import('./settings-file.ts')).readSettings(file),
  }));
}
