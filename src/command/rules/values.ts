import {fieldProblem, MASK, pathType} from '../../spec/field.ts';
import type {Field} from '../../spec/model.ts';
import {isShortFlag} from '../../spec/option.ts';
import {pathFrom} from '../../system/which.ts';
import {type Command, type Draft, type Item, isLive, type OptionItem, optionItems} from '../draft.ts';
import {isNegativeNumber, startsWithDash} from '../flag-table.ts';
import {isUnknownFlag} from '../placement.ts';
import {holdsMask, maskedItems, secretName} from '../secrets.ts';
import {ownerOf} from '../tokens.ts';
import {isError, type KindOfPath, type Problem, severityOf} from './problem.ts';

type Finding = Pick<Problem, 'severity' | 'message'>;

/** The worst problem of each row's values, with a count of the others. `masks` has the items that hold a secret. */
export function valueProblems({draft}: Command, masks: ReadonlyMap<Item, string>, kindOfPath?: KindOfPath): Problem[] {
  const found = new Map<Problem['owner'], Finding[]>();
  const report = (owner: Problem['owner'], name: string, finding: Finding | undefined) => {
    const named = finding && {severity: finding.severity, message: `${name}: ${finding.message}`};
    if (named && !found.get(owner)?.push(named)) found.set(owner, [named]);
  };
  // The word after an unknown flag may be its value, and then the typed operands are not the ones that we took them for.
  let inDoubt = false;
  const onDisk = !optionItems(draft).some(({option}) => option.operandsNotOnDisk);
  // Unknown once a word that the shell expands has changed it.
  let folder: string | undefined = '';
  const inFolder = kindOfPath && ((path: string) => kindOfPath(pathFrom(folder, path)));
  for (const [index, item] of draft.entries()) {
    if (holdsMask(item) || item.inner) continue;
    if (isLive(item)) {
      if (item.kind === 'option' && item.option.value?.changesFolder) folder = undefined;
      continue;
    }
    if (item.kind === 'operand') {
      inDoubt ||= !item.added && isUnknownFlag(draft[index - 1]);
      const field = masks.has(item) && item.operand.type !== 'secret' ? {} : item.operand;
      const finding = check(
        field,
        item.text.slice(item.operand.prefix?.length),
        onDisk && folder !== undefined ? inFolder : undefined,
        !found.has(item.operand),
      );
      const doubted = finding && inDoubt && !item.added;
      report(item.operand, item.operand.name, doubted ? {...finding, severity: 'warning'} : finding);
    }
    if (item.kind === 'free') report('free', 'Free words', check({}, item.text));
    if (item.kind !== 'option' || !item.option.value) continue;
    const {value} = item.option;
    for (const text of item.values) {
      const look = !value.changesFolder ? kindOfPath : folder === undefined ? undefined : inFolder;
      const field = masks.has(item) && value.type !== 'secret' ? {} : value;
      report(item.option, item.flag, check(field, text, look, !found.has(item.option)));
      if (value.changesFolder && folder !== undefined) folder = pathFrom(folder, text);
    }
    report(item.option, item.flag, checkList(item) ?? checkEmpty(item));
  }
  return [...found].map(([owner, findings]) => {
    const {severity, message} = findings.find(isError) ?? (findings[0] as Finding);
    return {owner, severity, message: findings.length > 1 ? `${message} (And ${findings.length - 1} more.)` : message};
  });
}

/** A stored command has a mask in place of each secret, and a mask is never given to a tool. */
export function maskProblems(draft: Draft): Problem[] {
  return maskedItems(draft).map((item) => ({
    severity: 'error',
    owner: ownerOf(item),
    message: `${secretName(item)}: secrets are not stored. Put it in place of ${MASK}.`,
  }));
}

/** A hint reads all the choices, so only a row's first problem gets one. Without `kindOfPath`, no path is checked. */
function check(field: Field, text: string, kindOfPath?: KindOfPath, withHint = false): Finding | undefined {
  const message = fieldProblem(field, text, withHint);
  if (message) return {severity: text.includes('\0') ? 'error' : severityOf(field), message};
  const type = pathType(field);
  // A guessed path type is wrong too often (host:file, a folder to be made) to be worth a warning.
  if (!type || !kindOfPath || field.inferred || text === '-') return undefined;
  const kind = kindOfPath(text);
  if (!kind)
    return field.output || field.literal ? undefined : {severity: 'warning', message: `"${text}" does not exist.`};
  if (type === 'path' || type === kind) return undefined;
  const [wanted, other] = type === 'file' ? ['file', 'folder'] : ['folder', 'file'];
  return {severity: 'error', message: `expected a ${wanted}, but "${text}" is a ${other}.`};
}

/** Values that would end or split the list that they are in. */
function checkList({option: {value}, values}: OptionItem): Finding | undefined {
  const breaksList = (text: string, index: number) =>
    (value?.separator !== undefined && text.includes(value.separator)) ||
    value?.until?.includes(text) ||
    (value?.greedy &&
      (index > 0 || (value.optional && values.length > 1)) &&
      startsWithDash(text) &&
      !isNegativeNumber(text));
  const index = values.findIndex(breaksList);
  return index < 0
    ? undefined
    : {severity: 'error', message: `value ${index + 1} would not be read as one item of this list.`};
}

function checkEmpty({flag, joiner, values}: OptionItem): Finding | undefined {
  if (joiner !== '' || !isShortFlag(flag) || values[0] !== '' || values.length > 1) return undefined;
  return {severity: 'error', message: 'its value is attached, so it cannot be empty.'};
}
