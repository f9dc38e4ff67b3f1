import type {Operand} from '../../spec/model.ts';
import {guessKind} from './kind.ts';
import type {UsageForm} from './usage-form.ts';

const MAX_OPERANDS = 12;
const SOURCE = /^(?:source|src|target|old|new)s?\d?$/i;
const DESTINATION = /^(?:dest|destination|dst|link_name)$/i;

/** One list of operands that accepts what any of the forms does. */
export function operandsOfForms(forms: UsageForm[]): Operand[] {
  const lists = forms.map(({modes, operands}) => ({modes, operands: foldRepeats(operands)}));
  const plain = lists.filter(({modes, operands}) => modes.length === 0 && operands.length > 0);
  // Where every form has a mode, as tar's do, those that take many operands are the everyday ones.
  const many = lists.filter(({operands}) => operands.some(({repeat}) => repeat));
  const candidates = ([plain, many].find((each) => each.length > 0) ?? lists).map(({operands}) => operands);
  const usual = candidates.reduce((best, each) => (isFuller(each, best) ? each : best), []);
  const main = [...usual, ...trailingPaths(usual, candidates)];
  const namesPaths =
    main.filter(({name}) => SOURCE.test(name) || DESTINATION.test(name) || guessKind(name).type).length > 1;
  const names = new Set<string>();
  return main.map(({required, repeat, afterDoubleDash, ...operand}, index) => {
    const counterpart = (list: Operand[]) =>
      list.find(({name}) => name === operand.name) ?? (list.length === main.length ? list[index] : undefined);
    const peers = candidates.flatMap((list) => counterpart(list) ?? []);
    const name = names.has(operand.name) ? `${operand.name} ${index + 1}` : operand.name;
    names.add(name);
    return {
      ...operand,
      name,
      ...(!operand.choices && guessOperandKind(operand.name, peers, namesPaths)),
      ...(required && lists.every(({operands}) => counterpart(operands)?.required) && {required}),
      // A `--` before several operands only ends the options.
      ...(afterDoubleDash &&
        index > 0 &&
        index === main.length - 1 &&
        !main[index - 1]?.afterDoubleDash && {afterDoubleDash}),
      ...((repeat || peers.some((peer) => peer.repeat)) && {repeat: true}),
    };
  });
}

/** Where only a later form takes files, as `git checkout` does, they follow the usual operands. */
function trailingPaths(usual: Operand[], candidates: Operand[][]): Operand[] {
  const isPath = ({name}: Operand) => /file|path|directory/.test(guessKind(name).type ?? '');
  if (usual.some((operand) => operand.repeat || isPath(operand))) return [];
  const last = candidates.flatMap((list) => list.slice(-1)).find((operand) => operand.repeat && isPath(operand));
  return last && usual.length < MAX_OPERANDS ? [{...last, required: false}] : [];
}

/** The first form is the usual one, so a longer one must keep one of its names to take its place. */
function isFuller(list: Operand[], best: Operand[]): boolean {
  if (list.length <= best.length) return false;
  return best.length === 0 || best.some(({name}) => list.some((each) => each.name === name));
}

/** `FILE [FILE ...]` and `file1 file2 ...` are one repeated operand. */
function foldRepeats(operands: Operand[]): Operand[] {
  const stem = (name: string) => name.replace(/[_-]?(?:\d{1,3}|(?<=[a-z_])N)$/, '');
  const folded: Operand[] = [];
  for (const operand of operands) {
    let first = operand;
    while (operand.repeat && folded.length > 0 && stem(folded.at(-1)?.name ?? '') === stem(operand.name))
      first = folded.pop() as Operand;
    folded.push(first === operand ? operand : {...first, name: stem(first.name) || first.name, repeat: true});
  }
  return folded.slice(0, MAX_OPERANDS);
}

/** `target` and `destination` name hosts and goals too, so they count only beside another path. */
export function guessOperandKind(name: string, peers: Operand[] = [], namesPaths = false): Partial<Operand> {
  if (/^(?:input|src|starting-point)s?$/i.test(name) || (namesPaths && SOURCE.test(name))) return {type: 'path'};
  if (/^(?:output|dst)$/i.test(name) || (namesPaths && DESTINATION.test(name))) return {type: 'path', output: true};
  const kind = guessKind(name);
  if (kind.type === 'integer') return {};
  // A bare FILE is often a folder, as it is for ls, rm and tar.
  const isEither =
    /^files?(?:\(s\))?$/i.test(name) || (kind.type === 'directory' && peers.some((peer) => peer.name !== name));
  return isEither ? {type: 'path'} : kind;
}

const RUNS_COMMAND =
  /\b(?:run|runs|running|execut\w+|invokes?|starts?|launch\w*|spawns?|traces?)\b[^.]{0,60}\b(?:command|program|utility)\b/i;

/**
 * Joins a last `COMMAND [ARG]...` into one operand that the tool runs. Without words that say so in `prose`, the
 * command may as well be one of the tool's own.
 */
export function withInnerCommand(operands: Operand[], prose: string): Operand[] {
  const at = operands.findLastIndex(({name}) => /^(?:command|cmd|prog|program|utility)$/i.test(name));
  const [command, ...rest] = at < 0 ? [] : operands.slice(at);
  const takesWords = rest.length === 0 ? command?.repeat : rest.length === 1 && ARGUMENTS.test(rest[0]?.name ?? '');
  if (!command || !takesWords || !RUNS_COMMAND.test(prose)) return operands;
  const runs = /\b(?:passed|given|handed) to (?:the shell|["'`]?(?:\/bin\/)?sh\b)/.test(prose) ? 'shell' : 'command';
  return [...operands.slice(0, at), {...command, runs, repeat: true}];
}

export const ARGUMENTS = /(?:^|[ _-])(?:args?|arguments?|param(?:eter)?s?)$/i;
