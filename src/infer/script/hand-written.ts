import {Arguments, isAllArguments} from './arguments.ts';
import {type Dispatch, isCatchAll, wordsOf} from './dispatch.ts';
import {BY_HAND, type Finding, type FoundOperand} from './finding.ts';
import {optionsInArms} from './forms.ts';
import {assignmentsOf, commandsIn, everyNode, type Loop, type Node, nameOf, rejects, textsIn} from './nodes.ts';
import {prefixOf} from './patterns.ts';
import {type TracedArm, traceArm, traceArms} from './trace.ts';

/** What a `while` or `for` loop over the arguments accepts. */
export function readLoop(loop: Loop): Finding | undefined {
  const state = new Arguments();
  if (loop.each) {
    const [name, , ...items] = loop.each;
    if (!name || name.live || !items.every(({text}) => isAllArguments(text))) return undefined;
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
  // A wrapper often answers --help itself and hands on all else, in any order.
  const onlyHelp = options.every(({flags}) => flags.some((flag) => /^--?(?:h|help|version)$/.test(flag)));
  return {options, prefixes, syntax: {...syntax, optionsFirst: !onlyHelp || undefined}};
}

export const shifts = (node: Node) => everyNode([node]).some((each) => nameOf(each) === 'shift');

function readArms(arms: TracedArm[]): Finding {
  const has = (pattern: RegExp) => (arm: TracedArm) => arm.patterns.some(({text}) => pattern.test(text));
  const splitsAll = arms.filter(has(/^--?[^=]{0,8}\*=\??\*$/)).some(({body}) => textsIn(body).includes('set'));
  const {options, attachedValues} = optionsInArms(arms, splitsAll);
  const catchAll = arms.findLast((arm) => isCatchAll(arm) && !rejects(arm.body));
  return {
    options,
    syntax: {
      ...BY_HAND,
      attachedValues,
      doubleDash: arms.some(has(/^--$/)),
      ...(catchAll?.effect.exit === 'break' && {optionsFirst: true}),
    },
    prefixes: arms
      .filter(({body}) => !rejects(body))
      .flatMap(({patterns}) => patterns.flatMap((each) => prefixOf(each) ?? [])),
    operand: operandOf(arms, catchAll),
  };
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
