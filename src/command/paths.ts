import {pathType} from '../spec/field.ts';
import type {Field, Operand, Option, Spec} from '../spec/model.ts';
import {isKeyFlag} from '../spec/option.ts';
import {expandHome} from '../system/folders.ts';
import {pathFrom} from '../system/which.ts';
import {allItems, type Draft, type Invocation, type Item, isLive, valuesOf} from './draft.ts';
import {flagsSet} from './levels.ts';
import {currentLevel, mainScope} from './scopes.ts';
import {activeOperands, holdsCommand} from './slots.ts';
import {ownerOf} from './tokens.ts';

// Which field a picked file goes to, and how the tool will read its name.

type Target = Option | Operand;

const fieldOf = (target: Target): Field | undefined => ('flags' in target ? target.value : target);

/**
 * The field that picked files go to: `focused` if it takes files, else the likeliest one. A value that is already there
 * is replaced only where the user has `named` its row, or no other field could be meant.
 */
export function fileTarget(invocation: Invocation, focused: Target | undefined, named: boolean): Target | undefined {
  const {spec} = currentLevel(invocation);
  const operands = activeOperands(spec, flagsSet(mainScope(invocation.spec, invocation.draft).draft));
  const filled = new Set(allItems(invocation.draft).map(ownerOf));
  const hasRoom = (target: Target) => target.repeat || !filled.has(target);
  const takesPath = (target: Target) => pathType(fieldOf(target)) !== undefined;
  const paths = operands.filter(takesPath);
  // dd's `if=` and `of=` stand where other tools have operands.
  const keyed = (spec.options ?? []).filter((option) => takesPath(option) && option.flags.some(isKeyFlag));
  const fields: Target[] = keyed.length > 0 && paths.every(({inferred}) => inferred) ? keyed : paths;

  const isFileRow =
    focused && (fields.includes(focused) || (!('flags' in focused) && paths.includes(focused) && named));
  if (isFileRow && (named || hasRoom(focused))) return focused;
  const open = fields.filter(hasRoom);
  const file = open.find(({repeat}) => repeat) ?? open.find((each) => !fieldOf(each)?.output) ?? open[0];
  if (fields.length > 0) return file ?? (isFileRow ? focused : fields.length === 1 ? fields[0] : undefined);
  const option = focused && 'flags' in focused && focused.value ? focused : undefined;
  if (option && takesPath(option)) return option;
  // A page often does not say that an operand is a file.
  const others = operands.filter((operand) => hasRoom(operand) && !holdsCommand(operand));
  return others.find(({repeat}) => repeat) ?? others.at(-1) ?? option;
}

/**
 * The folder from which the tool finds the last value of `target`, after options such as tar's `-C`. Empty for the
 * working folder, and undefined where a shell has yet to expand the folder's name.
 */
export function baseFolder(draft: Draft, target: Target): string | undefined {
  const items = allItems(draft);
  const before = items.slice(0, items.findLastIndex((item) => ownerOf(item) === target) + 1);
  // tar opens its `-f` where it was started, but git has moved by the time a subcommand reads its options.
  const staysBehind = 'flags' in target && !target.value?.changesFolder;
  const end = staysBehind ? before.findLastIndex(({kind, inner}) => kind === 'command' || inner) + 1 : -1;
  const folders = before.slice(0, end).filter(changesFolder).map(folderOf);
  return folders.includes(undefined) ? undefined : (folders as string[]).reduce(pathFrom, '');
}

const changesFolder = (item: Item) => item.kind === 'option' && item.option.value?.changesFolder;

function folderOf(item: Item): string | undefined {
  const [path = '.'] = valuesOf(item);
  if (!isLive(item)) return path;
  return /^~\/[\w./ -]*$/.test(path) ? expandHome(path) : undefined;
}

/** The marks that a usage line shows in its operands, and the file names that would be taken for such an operand. */
const USAGE_MARKS: [shown: RegExp, misread: string][] = [
  [/\w\]?:/, '^[^/]*:'],
  [/\w=/, '^[^/]*='],
  [/^\[?@/, '^@'],
  [/^\[?\+/, '^\\+'],
];

/** The field's `misreads`, or else a guess from the way that its tool's operands are named: `HOST:FILE`, `VAR=VALUE`. */
export function misreadsOf(target: Target, {operands = []}: Spec): string | undefined {
  const {misreads, inferred} = fieldOf(target) ?? {};
  if (misreads || !inferred || 'flags' in target) return misreads;
  const names = operands.map(({name, prefix = ''}) => prefix + name);
  const marks = USAGE_MARKS.filter(([shown]) => names.some((name) => shown.test(name)));
  return marks.map(([, misread]) => misread).join('|') || undefined;
}
