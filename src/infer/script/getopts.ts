import {attempt} from '../../system/error.ts';
import {specFromOptstring} from '../optstring.ts';
import {Arguments, ATTACHED, isAllArguments, variableOf} from './arguments.ts';
import {dispatchOf} from './dispatch.ts';
import {effectOf} from './effect.ts';
import type {Finding, FoundOption} from './finding.ts';
import {type Arm, commandsIn, everyNode, type Loop, nameOf, rejects, textsIn} from './nodes.ts';
import {expandClass, spellingsOf} from './patterns.ts';
import type {Variables} from './variables.ts';

/** What a `while getopts` loop accepts. */
export function readGetopts(loop: Loop, variables: Variables): Finding | undefined {
  const call = commandsIn(loop.test).find((command) => nameOf(command) === 'getopts');
  const [, written, name, ...given] = call?.words.map(({text}) => text).filter((text) => text !== '--') ?? [];
  if (written === undefined || !given.every(isAllArguments)) return undefined;

  const dispatches = everyNode(loop.body).flatMap((node) => dispatchOf(node) ?? []);
  const armsOn = (variable?: string) =>
    dispatches.filter(({subject}) => variableOf(subject) === variable).flatMap(({arms}) => arms);
  const arms = armsOn(name).map((arm) => ({...arm, patterns: arm.patterns.flatMap(expandClass)}));
  const optstring = variables.expand(written);
  // `-:` makes `--name` arrive as the option `-` with the value `name`.
  const hasLongs = optstring.includes('-:');
  const notation = /[$`]/.test(optstring) ? arms.map(notationOf).join('') : optstring;
  // The shell's getopts knows no optional values, and takes any `?` for its own sign of an error.
  const letters = notation.replace(/[^\w:@#]:*/g, '').replace(/:+/g, ':');
  const options = new Map<string, FoundOption>();
  for (const option of attempt(() => specFromOptstring('', {optstring: letters}))?.options ?? []) {
    options.set(option.flags[0]?.slice(1) ?? '', option);
  }

  const longs: FoundOption[] = [];
  for (const arm of arms) {
    const own = arm.patterns.flatMap(({text}) => options.get(text) ?? []);
    for (const option of own) Object.assign(option, detailsOf(arm, option));
    // A script may put the long name in the option's place before it chooses the arm: `f | file)`.
    const spelled = hasLongs ? arm.patterns.filter(({text}) => /^\w[\w-]+$/.test(text)) : [];
    for (const {text} of spelled) longs.push(longOption(`--${text}`, arm, readsValue(arm)));
  }
  const dashArms = hasLongs ? arms.filter(({patterns}) => patterns.some(({text}) => text === '-')) : [];
  const nested = everyNode(dashArms.flatMap(({body}) => body)).flatMap((node) => dispatchOf(node) ?? []);
  for (const arm of nested.filter(({subject}) => subject.includes('OPTARG')).flatMap((each) => each.arms)) {
    const spellings = spellingsOf(arm.patterns.map((pattern) => ({...pattern, text: `--${pattern.text}`})));
    for (const {flag, attached} of spellings) longs.push(longOption(flag, arm, attached));
  }
  return {
    options: [...options.values(), ...longs],
    syntax: {optionsFirst: true, ...(hasLongs && {abbreviations: false})},
  };
}

const effectIn = (arm: Arm) => effectOf(arm.body, new Arguments().bind('OPTARG', ATTACHED));

const readsValue = (arm: Arm) => !rejects(arm.body) && effectIn(arm).reads.has(ATTACHED);

function notationOf(arm: Arm): string {
  const letters = arm.patterns.filter(({text}) => /^\w$/.test(text));
  return letters.map(({text}) => (readsValue(arm) ? `${text}:` : text)).join('');
}

function detailsOf(arm: Arm, {value}: FoundOption): Partial<FoundOption> {
  const {variable, choices, accumulates} = effectIn(arm);
  return {value: value && {...value, ...choices}, variable, repeat: accumulates, comment: arm.comment};
}

function longOption(flag: string, arm: Arm, attached: boolean): FoundOption {
  const takesNext = textsIn(arm.body).some((text) => text.includes('${!OPTIND}'));
  const option = {flags: [flag], value: takesNext ? {} : attached ? {attached: true} : undefined};
  return {...option, ...detailsOf(arm, option)};
}
