import {commandStart, readByFacts} from '../../command/by-facts.ts';
import type {Item} from '../../command/draft.ts';
import {flagTable} from '../../command/flag-table.ts';
import {readFlags} from '../../command/read-flags.ts';
import {type Facts, factsOf} from '../../spec/facts.ts';
import type {Operand, Runs} from '../../spec/model.ts';

/** How a tool reads one word. Where its facts are silent the answer is the careful one: a dash starts an option. */
export interface Role {
  /** The tool that reads the word. */
  tool: string;
  /** The first characters that would make it an option. */
  prefixes: string;
  /** The word is a part of a program, or a variable name whose array index the shell evaluates. */
  runs?: Exclude<Runs, 'command'> | 'name';
  /** The operand that the word is, unless it is read as an option. */
  operand?: Operand;
  /** `tool` may as well be a subcommand of the same name, as `watch` is in `gh run watch`. */
  isDoubtful?: boolean;
}

export interface FilledWord {
  text: string;
  /** It holds no value. */
  literal: boolean;
  /** It starts with a value that is not meant as an option, whatever it looks like. */
  isData?: boolean;
}

const ASSIGNMENT = /^\w+=/;

/** How each word of a simple command will be read, seeing through sudo, xargs, ssh and the like. */
export function rolesOf([program, ...args]: FilledWord[]): Role[] {
  return program ? [{tool: 'the shell', prefixes: '-'}, ...argumentRoles(program.text, args)] : [];
}

function argumentRoles(tool: string, args: FilledWord[]): Role[] {
  const known = factsOf(tool);
  const facts = known ?? {name: tool};
  const items = readByFacts(facts, args.map(asMeant(facts)));
  const roles = args.map((_, at) => roleAt(at, {tool, facts, args, items}));
  for (const {start, end, runs, isDoubtful} of innerCommands(known, args, items)) {
    const program = args.findIndex(({text}, at) => at >= start && !ASSIGNMENT.test(text));
    const [name, ...words] = program < 0 ? [] : args.slice(program, end);
    for (const [offset, role] of (name ? argumentRoles(name.text, words) : []).entries()) {
      // Behind ssh or eval, a shell reads every word once more.
      roles[program + 1 + offset] = {
        ...role,
        runs: runs === 'shell' ? runs : role.runs,
        ...(isDoubtful && {isDoubtful}),
      };
    }
  }
  return roles;
}

/** The word as the menu's author meant it. A tool that has `+` options reads `+o name` like `-o name`. */
function asMeant({syntax}: Facts) {
  return ({text, isData}: FilledWord) => {
    if (isData) return text.replace(/^[-+]/, '_');
    return syntax?.plusOptions ? text.replace(/^\+(?=[a-zA-Z])/, '-') : text;
  };
}

interface Command {
  tool: string;
  facts: Facts;
  args: FilledWord[];
  items: (Item | undefined)[];
}

function roleAt(at: number, command: Command): Role {
  const {tool, facts, args, items} = command;
  const [item, previous] = [items[at], items[at - 1]];
  const field = item?.kind === 'option' ? item.option.value : item?.kind === 'operand' ? item.operand : undefined;
  const runs = field?.runs === 'command' ? undefined : field?.runs;
  // A long flag that the facts do not list may take the word as its value.
  const mayBeValue = previous?.kind === 'free' && /^--[^=]+$/.test(args[at - 1]?.text ?? '');
  return {
    tool,
    prefixes: isRequiredValue(item, at > 0 && item === previous) ? '' : prefixesAt(at, command),
    runs: facts.takesVariableNames && item?.kind === 'operand' ? 'name' : runs,
    operand: item?.kind === 'operand' && !mayBeValue ? item.operand : undefined,
  };
}

/** An abbreviation does not count, since it may be an option that the facts leave out: curl's `--head`. */
function isRequiredValue(item: Item | undefined, followsFlag: boolean): boolean {
  if (item?.kind !== 'option' || !followsFlag) return false;
  const {optional, greedy, until} = item.option.value ?? {};
  const isAbbreviated = item.flag.startsWith('--') && item.source?.[0]?.text !== item.flag;
  return !(optional || greedy || until || isAbbreviated);
}

function prefixesAt(at: number, {facts, args, items}: Command): string {
  const {doubleDash, optionsFirst, passesOn, plusOptions, unknownAsOperand} = facts.syntax ?? {};
  const isOperand = (item?: Item) =>
    item?.kind === 'operand' || item?.kind === 'command' || (item?.kind === 'free' && /^(?:[^-]|-$)/.test(item.text));
  const earlier = items.slice(0, at);
  const followsOperand = earlier.some((item, index) => isOperand(item) && args[index]?.text !== '');
  if (unknownAsOperand) {
    const isOption = readFlags(args[at]?.text ?? '', flagTable([facts])) !== undefined;
    return isOption && earlier.every((item) => item?.kind === 'option') ? '-' : '';
  }
  const dashes = earlier.filter((item) => item?.kind !== 'option' && item?.text === '--' && doubleDash !== false);
  // What a tool hands on is safe only after a `--` that is handed on too: `sh script -- {x}`.
  const ended =
    passesOn && followsOperand
      ? dashes.some((item) => item?.kind === 'operand')
      : dashes.length > 0 || (optionsFirst && followsOperand);
  return (ended ? '' : '-') + (plusOptions && !(optionsFirst && followsOperand) ? '+' : '');
}

interface InnerCommand {
  start: number;
  end: number;
  runs?: Runs;
  isDoubtful?: boolean;
}

/** The stretches of `args` that are commands of their own. */
function innerCommands(facts: Facts | undefined, args: FilledWord[], items: (Item | undefined)[]): InnerCommand[] {
  const start = commandStart(items);
  const first = items[start];
  if (first?.kind === 'operand') return [{start, end: args.length, runs: first.operand.runs}];
  const values = [...new Set(items)].flatMap((item) => {
    if (item?.kind !== 'option' || item.option.value?.runs !== 'command') return [];
    const start = items.indexOf(item) + 1;
    return {start, end: start + item.values.length};
  });
  // A word that the facts do not explain may start a command too: `docker exec web sh -c ..`, `tool -- ls ..`.
  const separator = facts ? -1 : items.findIndex((item) => item?.kind === 'separator');
  const guessed = args.findIndex(
    ({text, literal}, at) =>
      literal && items[at]?.kind === 'free' && ((separator >= 0 && at > separator) || runsWords(factsOf(text))),
  );
  if (guessed < 0) return values;
  const isShell = factsOf(args[guessed]?.text ?? '')?.syntax?.plusOptions;
  return [
    ...values,
    {start: guessed, end: args.length, isDoubtful: !isShell && (separator < 0 || guessed < separator)},
  ];
}

function runsWords(facts: Facts | undefined): boolean {
  const fields = [...(facts?.operands ?? []), ...(facts?.options ?? []).map(({value}) => value)];
  return (
    Boolean(facts?.syntax?.plusOptions) || fields.some((field) => field?.runs === 'shell' || field?.runs === 'code')
  );
}
