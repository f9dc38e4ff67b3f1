import type {Operand} from '../../spec/model.ts';
import {guessKind} from './kind.ts';
import type {UsageForm} from './usage-form.ts';

const MAX_OPERANDS = 12;

/** One list of operands that accepts what any of the forms does. */
export function mergeOperands(forms: UsageForm[]): Operand[] {
  const lists = forms.filter((form) => !isQuery(form)).map((form) => ({...form, operands: foldRepeats(form.operands)}));
  const plain = lists.filter(({modes, operands}) => modes.length === 0 && operands.length > 0);
  const candidates = (plain.length > 0 ? plain : lists).map(({operands}) => operands);
  const main = candidates.reduce((best, each) => (each.length > best.length ? each : best), []);
  const fewest = lists.reduce((least, {operands}) => Math.min(least, countRequired(operands)), MAX_OPERANDS);
  const names = new Set<string>();
  let required = 0;
  return main.map(({required: isRequired, repeat, ...operand}, index) => {
    const peers = candidates.filter((each) => each.length === main.length).map((each) => each[index] as Operand);
    const name = names.has(operand.name) ? `${operand.name} ${index + 1}` : operand.name;
    names.add(name);
    return {
      ...operand,
      name,
      ...(!operand.choices && guessOperandKind(operand.name, peers)),
      ...(isRequired && required++ < fewest && {required: true}),
      ...(peers.some((peer) => peer.repeat) && {repeat: true}),
    };
  });
}

/** `tool --help` says nothing about the operands of real work. */
function isQuery({modes, operands, entries}: UsageForm): boolean {
  const isAsking = (head: string) => /^(?:-[hV?]|--?(?:help|version|usage))\b/.test(head);
  if (operands.length > 0) return false;
  return modes.some(isAsking) || (entries.length > 0 && entries.every(({head}) => isAsking(head)));
}

/** `FILE [FILE ...]` and `file1 file2 ...` are one repeated operand. */
function foldRepeats(operands: Operand[]): Operand[] {
  const stem = (name: string) => name.replace(/[_-]?(?:\d+|N)$/, '');
  const folded: Operand[] = [];
  for (const operand of operands) {
    let first = operand;
    while (operand.repeat && folded.length > 0 && stem(folded.at(-1)?.name ?? '') === stem(operand.name))
      first = folded.pop() as Operand;
    folded.push(first === operand ? operand : {...first, name: stem(first.name) || first.name, repeat: true});
  }
  return folded.slice(0, MAX_OPERANDS);
}

function countRequired(operands: Operand[]): number {
  return operands.filter(({required}) => required).length;
}

function guessOperandKind(name: string, peers: Operand[]): Partial<Operand> {
  if (/^(?:source|src|target|input|in|starting-point|old|new)s?\d?$/i.test(name)) return {type: 'path'};
  if (/^(?:dest|destination|dst|output|out|link_name)$/i.test(name)) return {type: 'path', output: true};
  const kind = guessKind(name);
  // Tools say FILE for anything with a name, so a form that shows another kind in this place widens it.
  const isMixed = kind.type === 'directory' && peers.some((peer) => guessKind(peer.name).type !== 'directory');
  return isMixed || kind.type === 'file' ? {...kind, type: isMixed ? 'path' : 'file'} : kind;
}
