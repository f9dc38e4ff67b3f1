import {constants, copyFileSync, linkSync, readdirSync, rmSync} from 'node:fs';
import {attempt, errorCode, UserError} from '../system/error.ts';
import {configFolder} from '../system/folders.ts';
import {didYouMean} from '../text/suggest.ts';
import {visible} from '../text/visible.ts';
import {below, changing, readRecord, setAside, writeRecord} from './record.ts';
import {isFields, isSavedCommand, type SavedCommand} from './saved.ts';

/** Each is a file of its own that bears its name, so that saving one cannot touch another. */
export interface Preset {
  name: string;
  command: SavedCommand;
}

const ENDING = '.json';
const LONGEST_NAME = 64;

/** By name. */
export function listPresets(): Preset[] {
  const folder = presetFolder();
  return ((folder && attempt(() => readdirSync(folder))) || [])
    .filter((file) => file.endsWith(ENDING))
    .map((file) => file.slice(0, -ENDING.length))
    .sort()
    .flatMap((name) => findPreset(name) ?? []);
}

export function findPreset(name: string): Preset | undefined {
  const folder = presetFolder();
  if (!folder || presetNameProblem(name)) return undefined;
  const {data} = readRecord(fileOf(folder, name), isContent);
  return data && {name, command: data.command};
}

/** Replaces a preset of the same name. */
export function savePreset({name, command}: Preset): void {
  checkName(name);
  changing(`save @${name}`, presetFolder(), (folder) => writeRecord(fileOf(folder, name), {command}, isContent));
}

export function renamePreset(from: string, to: string): void {
  checkExists(from);
  checkName(to);
  if (from === to) return;
  changing(`rename @${from}`, presetFolder(), (folder) => {
    const [source, target] = [fileOf(folder, from), fileOf(folder, to)];
    if (readRecord(target, isContent).state === 'damaged') setAside(target);
    try {
      duplicate(source, target);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
      throw new UserError(`There is a preset @${to} already. Choose another name, or delete it first.`);
    }
    rmSync(source, {force: true});
  });
}

export function deletePreset(name: string): void {
  checkExists(name);
  changing(`delete @${name}`, presetFolder(), (folder) => rmSync(fileOf(folder, name), {force: true}));
}

/** Why `name` cannot be a preset's. It has to be a file's name, and a word that needs no quotes after `@`. */
export function presetNameProblem(name: string): string | undefined {
  if (name === '') return 'A preset needs a name.';
  if (name.length > LONGEST_NAME) return `A preset's name has at most ${LONGEST_NAME} characters.`;
  if (/^[.-]/.test(name)) return "A preset's name cannot start with a dot or a dash.";
  const plain = /^[\w.+\xa1-\uffff-]+$/.test(name) && !/\s/.test(name) && visible(name) === name;
  return plain ? undefined : "A preset's name holds only letters, digits and - _ . + (no spaces).";
}

const presetFolder = () => below(configFolder(), 'presets');
const fileOf = (folder: string, name: string) => `${folder}/${name}${ENDING}`;

function isContent(data: unknown): data is Pick<Preset, 'command'> {
  return isFields(data) && isSavedCommand(data.command);
}

function checkName(name: string): void {
  const problem = presetNameProblem(name);
  if (problem) throw new UserError(problem);
}

function checkExists(name: string): void {
  if (findPreset(name)) return;
  const names = listPresets().map((preset) => preset.name);
  throw new UserError(`There is no preset @${name}.${didYouMean(name, names)}`);
}

/** Unlike a rename, both ways refuse a target that exists. The copy is for file systems without links. */
function duplicate(source: string, target: string): void {
  try {
    linkSync(source, target);
  } catch {
    copyFileSync(source, target, constants.COPYFILE_EXCL);
  }
}
