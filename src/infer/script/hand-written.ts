import type {Value} from '../../spec/model.ts';
import {Arguments, ATTACHED, isAllArguments} from './arguments.ts';
import {type Dispatch, dispatchOf, isCatchAll, wordsOf} from './dispatch.ts';
import {type Effect, effectOf} from './effect.ts';
import {BY_HAND, type Finding, type FoundOperand, type FoundOption} from './finding.ts';
import {
  type Arm,
  assignmentsOf,
  blocksOf,
  commandsIn,
  everyNode,
  type Loop,
  type Node,
  nameOf,
  rejects,
  textsIn,
} from './nodes.ts';
import {prefixOf, type Spelling, spellingsOf} from './patterns.ts';

/** An arm that is chosen by the argument in place 1. */
interface TracedArm extends Arm {
  effect: Effect;
  spellings: Spelling[];
  /** How many words after the option it uses up. */
  count: number;
  /** The name was cut from `--name=value` before the arm was chosen. */
  isCut: boolean;
}

const REFUSAL =
  /ambiguous|not supported|unsupported|unknown|unrecogni[sz]ed|(?:invalid|illegal) option|requires? an? /i;

/** What a `while` or `for` loop over the arguments accepts. */
export function readLoop(loop: Loop): Finding | undefined {
  const state = new Arguments();
  if (loop.each) {
    const [name, , ...items] = loop.each;
    if (!name || !items.every(({text}) => isAllArguments(text))) return undefined;
    state.bind(name.text, 1);
  } else if (![...loop.test, ...loop.body].some(shifts)) return undefined;
  for (const command of commandsIn(loop.test)) state.follow(command);

  const finding = readArms(traceArms(loop.body, state, 0));
  const needsDash = textsIn(loop.test).some((text) => /^\^?-(?:[.?]?\*|\.|$)/.test(text));
  if (needsDash) finding.syntax = {...finding.syntax, optionsFirst: true};
  return finding;
}

/** What a `case $1` outside any loop accepts, which can only be in first place. */
export function readFirstWord({arms}: Dispatch, state: Arguments): Finding {
  const {options, syntax, prefixes} = readArms(arms.map((arm) => traceArm(arm, state, 0)));
  return {options, prefixes, syntax: {...syntax, optionsFirst: true}};
}

const shifts = (node: Node) => everyNode([node]).some((each) => nameOf(each) === 'shift');

/** `later` counts the shifts that follow `nodes` in the same round. */
function traceArms(nodes: Node[], state: Arguments, later: number): TracedArm[] {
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

function traceArm(arm: Arm, state: Arguments, later: number): TracedArm {
  const effect = effectOf(arm.body, state);
  const shifted = effect.shifted + (effect.leaves ? 0 : later);
  const count = Math.max(shifted - 1, Math.max(...effect.reads) - 1, effect.defers ? 1 : 0);
  const isRefused =
    rejects(arm.body) && REFUSAL.test(textsIn(arm.body.filter(({kind}) => kind === 'command')).join(' '));
  return {...arm, effect, count, spellings: isRefused ? [] : spellingsOf(arm.patterns), isCut: state.cutsAtEquals};
}

function readArms(arms: TracedArm[]): Finding {
  const forms = new Map<string, Forms>();
  for (const arm of arms) for (const spelling of arm.spellings) addForms(forms, spelling, arm);
  const options = arms.flatMap((arm) => toOptions(arm, forms));

  const has = (pattern: RegExp) => (arm: TracedArm) => arm.patterns.some(({text}) => pattern.test(text));
  const splitsAll = arms.filter(has(/^--?[^=]{0,8}\*=\??\*$/)).some(({body}) => textsIn(body).includes('set'));
  const valued = [...forms].filter(([, {count}]) => count > 0);
  const catchAll = arms.findLast((arm) => isCatchAll(arm) && !rejects(arm.body));
  return {
    options,
    syntax: {
      ...BY_HAND,
      attachedValues: valued.length > 0 && (splitsAll ? hasLongFlags(options) : attachesAll(options, forms)),
      doubleDash: arms.some(has(/^--$/)),
      ...(catchAll?.effect.leaves === 'break' && {optionsFirst: true}),
    },
    prefixes: arms
      .filter(({body}) => !rejects(body))
      .flatMap(({patterns}) => patterns.flatMap((each) => prefixOf(each) ?? [])),
    operand: operandOf(arms, catchAll),
  };
}

/** The forms in which a flag is accepted, over all the arms that name it. */
interface Forms {
  alone: boolean;
  attached: boolean;
  count: number;
}

function addForms(
  forms: Map<string, Forms>,
  {flag, bare, attached}: Spelling,
  {effect, count, isCut}: TracedArm,
): void {
  const own = forms.get(flag) ?? {alone: false, attached: false, count: 0};
  const readsAttached = effect.reads.has(ATTACHED);
  // `-v*` that looks at nothing only allows `-vv` or `-verbose`.
  const isSwitch = attached && flag.length === 2 && effect.reads.size === 0;
  if (isSwitch) own.alone = true;
  else if (attached || (isCut && readsAttached)) own.attached = true;
  if ((bare || (flag.length === 2 && !isSwitch)) && count > 0) own.count = count;
  else if (bare && !(isCut && readsAttached)) own.alone = true;
  forms.set(flag, own);
}

function valueOf({alone, attached, count}: Forms): Value | undefined {
  if (count > 0) return count > 1 ? {count} : {};
  if (attached) return alone ? {optional: true} : {attached: true};
  return undefined;
}

/** One option for each kind of value among the arm's flags: in `-c|--color|--color=*`, `-c` takes none. */
function toOptions({spellings, effect, comment, body}: TracedArm, forms: Map<string, Forms>): FoundOption[] {
  const options = new Map<string | undefined, FoundOption>();
  const {variable, choices, accumulates: repeat} = effect;
  const becomes = /(?:set -- \$@ |\+=\("?|=\$\{?\w+\}? ?)(-\w)\b/.exec(textsIn(body).join(' '))?.[1];
  for (const {flag} of spellings) {
    const value = valueOf(forms.get(flag) as Forms);
    const kind = JSON.stringify(value);
    const loose = effect.reads.has(1) || body.every((node) => /^(?::|shift)$/.test(nameOf(node)));
    const option = options.get(kind) ?? {
      flags: [],
      value: value && {...value, ...choices},
      variable,
      repeat,
      comment,
      loose,
      becomes,
    };
    option.flags.push(flag);
    options.set(kind, option);
  }
  return [...options.values()];
}

const takesNextWord = ({value}: FoundOption) => value && !value.attached && !value.optional;

const hasLongFlags = (options: FoundOption[]) =>
  options.filter(takesNextWord).every(({flags}) => flags.some((flag) => flag.length > 2));

/** The form writes the long flag where there is one, so that is the one that has to take an attached value. */
function attachesAll(options: FoundOption[], forms: Map<string, Forms>): boolean {
  return options.filter(takesNextWord).every(({flags}) => {
    const longs = flags.filter((flag) => flag.length > 2);
    return (longs.length > 0 ? longs : flags).every((flag) => forms.get(flag)?.attached);
  });
}

/** The words that the loop keeps although they are no options. */
function operandOf(arms: TracedArm[], catchAll: TracedArm | undefined): FoundOperand | undefined {
  const choices = arms
    .filter(({body}) => !rejects(body))
    .flatMap(wordsOf)
    .filter((word) => word !== 'help');
  const kept = catchAll?.effect.reads.has(1)
    ? commandsIn(catchAll.body)
        .flatMap(assignmentsOf)
        .filter(({live}) => live)
    : [];
  const [first] = kept;
  if (choices.length > 1) return {choices, ...(first && {open: true, repeat: true})};
  if (!first) return undefined;
  const repeat = kept.length > 1 || first.appends || first.value.split(/\W+/).includes(first.name);
  return {variable: first.name, repeat};
}
