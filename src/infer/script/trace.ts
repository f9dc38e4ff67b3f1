import {Arguments, ATTACHED} from './arguments.ts';
import {dispatchOf} from './dispatch.ts';
import {type Effect, effectOf} from './effect.ts';
import {type Arm, blocksOf, type Node, nameOf, rejects, textsIn} from './nodes.ts';
import {type Spelling, spellingsOf} from './patterns.ts';

/** An arm that is chosen by the argument in place 1. */
export interface TracedArm extends Arm {
  effect: Effect;
  spellings: Spelling[];
  /** How many words after the option it uses up. */
  count: number;
  /** The name was cut from `--name=value` before the arm was chosen. */
  isCut: boolean;
}

const REFUSAL =
  /ambiguous|not supported|unsupported|unknown|unrecogni[sz]ed|(?:invalid|illegal) option|requires? an? /i;

/** The arms in a loop's body that look at the current argument. `later` counts the shifts that follow `nodes` in the same round. */
export function traceArms(nodes: Node[], state: Arguments, later: number): TracedArm[] {
  let ahead = later + nodes.filter((node) => nameOf(node) === 'shift').length;
  return nodes.flatMap((node) => {
    if (node.kind === 'command') {
      if (nameOf(node) === 'shift') ahead--;
      state.follow(node);
      return [];
    }
    const dispatch = dispatchOf(node);
    if (!dispatch || state.placeOf(dispatch.subject) !== 1) {
      return blocksOf(node).flatMap((block) => traceArms(block, new Arguments(state), ahead));
    }
    state.cutsAtEquals ||= dispatch.subject.includes('%=');
    return dispatch.arms.flatMap((arm) => {
      const traced = traceArm(arm, state, ahead);
      if (traced.spellings.length > 0) return traced;
      // An arm such as `-*)` may sort its flags further, and `*=*)` may cut out the value for the arms to come.
      const inner = traceArms(arm.body, new Arguments(state), ahead);
      if (traced.effect.variable && traced.effect.reads.has(ATTACHED)) state.bind(traced.effect.variable, ATTACHED);
      return inner.some(({spellings}) => spellings.length > 0) ? inner : traced;
    });
  });
}

export function traceArm(arm: Arm, state: Arguments, later: number): TracedArm {
  const effect = effectOf(arm.body, state);
  const shifted = Math.max(effect.shiftedEarly, effect.shifted + (effect.exit ? 0 : later));
  const count = Math.max(shifted - 1, [...effect.reads].reduce((a, b) => Math.max(a, b), 0) - 1, effect.defers ? 1 : 0);
  const isRefused =
    rejects(arm.body) && REFUSAL.test(textsIn(arm.body.filter(({kind}) => kind === 'command')).join(' '));
  // An arm that rewrites the arguments takes `-vq` apart for the next round; its letters have no value attached.
  const rewrites = textsIn(arm.body).join(' ').includes('set --');
  // `--name*` with a value is short for `--name | --name=*`.
  const patterns = arm.patterns.flatMap((pattern) => {
    const flag = count > 0 && pattern.live ? /^(--\w[\w-]+\w)\*$/.exec(pattern.text)?.[1] : undefined;
    return flag
      ? [
          {text: flag, live: false},
          {text: `${flag}=*`, live: true},
        ]
      : pattern;
  });
  const spellings = spellingsOf(patterns).filter(
    ({flag, bare}) => !isRefused && (bare || flag.length > 2 || !rewrites),
  );
  return {...arm, effect, count, spellings, isCut: state.cutsAtEquals};
}
