import {attempt} from '../system/error.ts';
import {configFolder, DEFAULT_SYSTEM_FOLDER, systemFolder} from '../system/folders.ts';
import {readText} from '../system/read-text.ts';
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

/**
 * Where the system wants every run recorded. A user must not be able to change that, so neither their settings nor
 * their cache is read, and `OPTUI_SYSTEM_DIR` can only add a place.
 */
export async function auditDestinations(): Promise<string[]> {
  const files = [...new Set([DEFAULT_SYSTEM_FOLDER, systemFolder()])].map((folder) => `${folder}/config.yaml`);
  // Looking for the word first saves most runs from loading the YAML reader, and from failing on an unrelated fault.
  const audited = files.filter((file) => statOf(file) && /^[^#\n]*audit/m.test(attempt(() => readText(file)) ?? ''));
  if (audited.length === 0) return [];
  const {readSettings} = await import('./settings-file.ts');
  return [...new Set(audited.flatMap((file) => readSettings(file).audit ?? []))];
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
