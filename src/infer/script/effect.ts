import {Arguments, ATTACHED} from './arguments.ts';
import {choicesOf, dispatchOf} from './dispatch.ts';
import {assignmentsOf, blocksOf, type Command, type Node, nameOf, rejects} from './nodes.ts';

/** What the statements of an option's arm do with the arguments. The option itself is in place 1. */
export interface Effect {
  /** How far they have shifted at their end, on the path that shifts most. */
  shifted: number;
  /** The same for the paths that leave the round early. */
  shiftedEarly: number;
  /** The places that they read. */
  reads: Set<number>;
  /** The command, such as `break`, with which they always end the round early. */
  exit?: string;
  /** Where the value is kept. */
  variable?: string;
  /** They add to a list or a count. */
  accumulates?: boolean;
  /** They leave the value to the next round, as configure scripts do with `ac_prev`. */
  defers?: boolean;
  choices?: ReturnType<typeof choicesOf>;
}

export function effectOf(body: Node[], before: Arguments): Effect {
  const effect: Effect = {shifted: 0, shiftedEarly: 0, reads: new Set()};
  const after = new Arguments(before);
  trace(body, after, effect);
  effect.shifted = after.shifted;
  effect.exit = exitOf(body);
  return effect;
}

const exitOf = (nodes: Node[]) => nodes.map(nameOf).find((name) => /^(?:break|continue|exec|exit|return)$/.test(name));

function trace(nodes: Node[], state: Arguments, effect: Effect): void {
  for (const node of nodes) {
    if (node.kind === 'command') {
      note(node, state, effect);
      state.follow(node);
      continue;
    }
    if (node.kind === 'function') continue;
    const dispatch = dispatchOf(node);
    const place = dispatch && state.placesIn(dispatch.subject)[0];
    if (place !== undefined) effect.reads.add(place);
    if (dispatch && place !== undefined && place !== 1) effect.choices ??= choicesOf(dispatch);

    if (node.kind === 'if') for (const {test} of node.branches) trace(test, state, effect);
    const paths = node.kind === 'if' ? node.branches.map(({body}) => body) : blocksOf(node);
    let furthest = state.shifted;
    for (const path of paths) {
      if (rejects(path)) continue;
      const inner = new Arguments(state);
      trace(path, inner, effect);
      if (exitOf(path)) effect.shiftedEarly = Math.max(effect.shiftedEarly, inner.shifted);
      else furthest = Math.max(furthest, inner.shifted);
    }
    state.shifted = furthest;
  }
}

function note(command: Command, state: Arguments, effect: Effect): void {
  for (const {text, live} of command.words) {
    if (live) for (const place of state.placesIn(text)) effect.reads.add(place);
    if (/^\(\(.*\+[+=]|^\w+\+\+$/.test(text)) effect.accumulates = true;
  }
  for (const {name, value, appends, live} of assignmentsOf(command)) {
    const holdsValue = live && state.placesIn(value).some((place) => place === ATTACHED || place > 1);
    const grows = appends || (live && value.split(/\W+/).includes(name) && !value.startsWith(`\${${name}:`));
    // Flags gathered for another tool say nothing about the option: not its value's name, nor that it repeats.
    if (grows && (/(?:^|[\s"'(])-(?! )/.test(value) || (live && state.placesIn(value).includes(1)))) continue;
    if (holdsValue) effect.variable ??= name;
    const isList = holdsValue && (appends || value.split('$').length > 2);
    if (grows && (isList || /\+ ?1\b|^1$/.test(value))) effect.accumulates = true;
    if (value && /^\w*_prev$|^prev$|^(?:next|expect)(?:_?(?:is|arg|opt)\w*|ing)?$/i.test(name)) effect.defers = true;
  }
}
