import {LIMITS} from '../../system/limits.ts';
import {Arguments, isAllArguments, variableOf} from './arguments.ts';
import {choicesOf, type Dispatch, dispatchOf, isCatchAll, wordsOf} from './dispatch.ts';
import type {Finding, FoundOperand} from './finding.ts';
import {readGetopt} from './getopt.ts';
import {readGetopts} from './getopts.ts';
import {readFirstWord, readLoop, shifts} from './hand-written.ts';
import {assignmentsOf, blocksOf, type Command, everyNode, type Loop, type Node, nameOf, rejects} from './nodes.ts';
import type {Variables} from './variables.ts';

/** What the code shows about the script itself, or about one of its subcommands. */
export interface CommandCode {
  /** From getopt and getopts, which say exactly what is accepted. */
  declared: Finding[];
  loops: Finding[];
  /** From tests of the first word alone. */
  firstWords: Finding[];
  /** By place, from 1. */
  operands: Map<number, FoundOperand>;
  commands: Map<string, {aliases: string[]; comment?: string; code: CommandCode}>;
}

export interface Script {
  functions: Map<string, Node[]>;
  variables: Variables;
  /** How many more statements may be read. Subcommands that share functions would otherwise multiply the work. */
  budget: number;
}

const COMMAND_VARIABLE = /^\d$|cmd|command|action|verb$|^op(?:eration)?$|task|^sub/i;

/** Follows the arguments through `nodes`, and into the functions that are handed all of them. */
export function walkCommand(
  nodes: Node[],
  script: Script,
  state = new Arguments(),
  depth = 0,
  chosenAt = 0,
): CommandCode {
  const code: CommandCode = {declared: [], loops: [], firstWords: [], operands: new Map(), commands: new Map()};
  const entered = new Set<string>();
  // The arguments that chose this subcommand are not its operands.
  let base = chosenAt;

  const addOperand = (place: number, operand: FoundOperand) => {
    if (place > base) code.operands.set(place - base, {...operand, ...code.operands.get(place - base)});
  };

  function walk(block: Node[], current: Arguments, nesting: number): void {
    for (const node of block) {
      if (node.kind === 'function' || nesting > LIMITS.nesting || script.budget-- < 0) continue;
      if (node.kind === 'command') readCommand(node, current, nesting);
      else if (node.kind === 'loop' && readOptionLoop(node, current)) continue;
      else {
        const dispatch = dispatchOf(node);
        if (dispatch && readDispatch(dispatch, node, current, nesting)) continue;
        for (const inner of blocksOf(node)) if (!rejects(inner)) walk(inner, current, nesting + 1);
      }
    }
  }

  function readCommand(command: Command, current: Arguments, nesting: number): void {
    const declared = readGetopt(command, script.variables);
    if (declared) code.declared.push(withDefaults(declared, script.variables));
    for (const {name, value} of assignmentsOf(command)) {
      const place = /^\$\{?\d/.test(value) ? current.placeOf(value) : undefined;
      const [, mark, text] = /^\$\{\d:?([-?])(.*)\}$/.exec(value) ?? [];
      const fallback = mark === '-' && text && !/[$`]/.test(text) ? text : undefined;
      if (place) addOperand(place, {variable: name, default: fallback, required: mark === '?'});
      else if (isAllArguments(value.replace(/^\("?|"?\)$/g, '')))
        addOperand(current.shifted + 1, {variable: name, repeat: true});
    }
    script.variables.assign(command);
    // This drops the options that getopts has read, which are not counted here.
    if (!command.words[1]?.text.includes('OPTIND')) current.follow(command);

    const body = script.functions.get(nameOf(command));
    const passed = command.words[1]?.text ?? '';
    if (!body || entered.has(nameOf(command)) || !isAllArguments(passed)) return;
    entered.add(nameOf(command));
    const inner = new Arguments(current);
    inner.shifted += Number(/:(\d)/.exec(passed)?.[1] ?? 1) - 1;
    walk(body, inner, nesting + 1);
  }

  function readOptionLoop(loop: Loop, current: Arguments): boolean {
    script.budget -= everyNode(loop.body).length;
    const declared = readGetopts(loop, script.variables);
    const finding = declared ?? readLoop(loop);
    if (!finding) return false;
    if (finding.options.length > 0) {
      (declared ? code.declared : code.loops).push(withDefaults(finding, script.variables));
      // What is left are the operands, whatever was shifted before.
      if (depth > 0) base = current.shifted;
    }
    const each = loop.each && finding.options.length === 0 ? {variable: loop.each[0]?.text, repeat: true} : undefined;
    const operand = each ?? finding.operand;
    if (operand) addOperand(current.shifted + 1, operand);
    // A loop that only skips words leaves the places of the rest unknown.
    if (finding.options.length === 0 && shifts(loop)) base = Number.POSITIVE_INFINITY;
    return true;
  }

  /** True where the arms have been read. */
  function readDispatch(dispatch: Dispatch, node: Node, current: Arguments, nesting: number): boolean {
    const place = current.placeOf(dispatch.subject);
    if (!place || place <= base) return false;
    const variable = variableOf(dispatch.subject) ?? '';
    const flags = readFirstWord(dispatch, firstPlace(current, variable, place));
    if (place === base + 1 && flags.options.length > 0) code.firstWords.push(withDefaults(flags, script.variables));

    const named = dispatch.arms.filter((arm) => wordsOf(arm).length > 0);
    const isList = named.length > 1 || (node.kind === 'case' && named.length > 0 && code.commands.size > 0);
    if (isList && place === base + 1 && COMMAND_VARIABLE.test(variable) && depth < 4) {
      for (const arm of named) {
        const inner = walkCommand(arm.body, script, new Arguments(current), depth + 1, place);
        for (const [name, aliases] of withAliases(wordsOf(arm))) {
          // An earlier `case` may only have checked the name.
          const known = code.commands.get(name);
          if (known && !isEmpty(known.code)) continue;
          code.commands.set(name, {aliases, comment: known?.comment ?? arm.comment, code: inner});
        }
      }
      return true;
    }
    const choices = choicesOf(dispatch);
    if (choices) addOperand(place, choices);
    for (const arm of dispatch.arms.filter(isCatchAll))
      if (!rejects(arm.body)) walk(arm.body, new Arguments(current), nesting + 1);
    return true;
  }

  walk(nodes, state, 0);
  return code;
}

/** The arguments as seen from the one in `place`, which `variable` names. */
function firstPlace(current: Arguments, variable: string, place: number): Arguments {
  const state = new Arguments().bind(variable, 1);
  state.shifted = current.shifted - place + 1;
  return state;
}

function withDefaults(finding: Finding, variables: Variables): Finding {
  for (const option of finding.options) option.initial = option.variable && variables.constant(option.variable);
  return finding;
}

function isEmpty({declared, loops, firstWords, operands, commands}: CommandCode): boolean {
  return declared.length + loops.length + firstWords.length + operands.size + commands.size === 0;
}

/** `rm | remove` names one command, `start | stop` two. */
function withAliases(words: string[]): Map<string, string[]> {
  const longest = words.reduce((a, b) => (b.length > a.length ? b : a));
  const abbreviates = (word: string) =>
    /^\w{1,3}$/.test(word) && word !== longest && new RegExp(`^${[...word].join('.*')}`).test(longest.slice(0, 40));
  const aliases = words.filter(abbreviates);
  return new Map(words.filter((word) => !abbreviates(word)).map((word) => [word, word === longest ? aliases : []]));
}
