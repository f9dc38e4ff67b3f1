import type {Value} from '../../spec/model.ts';
import {ATTACHED} from './arguments.ts';
import type {FoundOption} from './finding.ts';
import {nameOf, textsIn} from './nodes.ts';
import type {Spelling} from './patterns.ts';
import type {TracedArm} from './trace.ts';

const MAX_CHOICES = 200;

/** The forms in which a flag is accepted, over all the arms that name it. */
interface Forms {
  alone: boolean;
  attached: boolean;
  count: number;
  values: string[];
  /** Other values than those are accepted too. */
  takesAny: boolean;
}

/** The options that the arms name. `splitsAll`: some arm turns every `--name=value` into two words. */
export function optionsInArms(
  arms: TracedArm[],
  splitsAll: boolean,
): {options: FoundOption[]; attachedValues: boolean} {
  const forms = new Map<string, Forms>();
  for (const arm of arms) for (const spelling of arm.spellings) addForms(forms, spelling, arm);
  const options = arms.flatMap((arm) => toOptions(arm, forms));

  const valued = options.filter(({value}) => value && !value.attached && !value.optional);
  // The form writes the long flag where there is one, so that is the one that has to take an attached value.
  const attaches = ({flags}: FoundOption) => {
    const longs = flags.filter((flag) => flag.length > 2);
    return (
      (splitsAll && longs.length > 0) || (longs.length > 0 ? longs : flags).every((flag) => forms.get(flag)?.attached)
    );
  };
  return {options, attachedValues: valued.length > 0 && valued.every(attaches)};
}

function addForms(
  forms: Map<string, Forms>,
  {flag, bare, attached, values}: Spelling,
  {effect, count, isCut}: TracedArm,
): void {
  const own = forms.get(flag) ?? {alone: false, attached: false, count: 0, values: [], takesAny: false};
  own.values.push(...values.slice(0, MAX_CHOICES));
  own.takesAny ||= values.length === 0 && (attached || count > 0);
  const readsAttached = effect.reads.has(ATTACHED);
  // `-v*` that looks at nothing only allows `-vv` or `-verbose`.
  const isSwitch = attached && flag.length === 2 && values.length === 0 && effect.reads.size === 0;
  if (isSwitch) own.alone = true;
  else if (attached || (isCut && readsAttached)) own.attached = true;
  if ((bare || (flag.length === 2 && !isSwitch)) && count > 0) own.count = count;
  else if (bare && !(isCut && readsAttached)) own.alone = true;
  forms.set(flag, own);
}

function valueFrom({alone, attached, count, values, takesAny}: Forms): Value | undefined {
  const listed = values.length > 0 && {choices: [...new Set(values.slice(0, MAX_CHOICES))], open: takesAny};
  if (count > 0) return count > 1 ? {count} : {...listed};
  if (attached) return alone ? {optional: true, ...listed} : {attached: true, ...listed};
  return undefined;
}

/** One option for each kind of value among the arm's flags: in `-c|--color|--color=*`, `-c` takes none. */
function toOptions({spellings, effect, comment, body}: TracedArm, forms: Map<string, Forms>): FoundOption[] {
  const options = new Map<string | undefined, FoundOption>();
  const {variable, choices, accumulates: repeat} = effect;
  const loose = effect.reads.has(1) || body.every((node) => /^(?::|shift)$/.test(nameOf(node)));
  const becomes = /(?:set -- \$@ |\+=\("?|=\$\{?\w+\}? ?)(-\w)\b/.exec(textsIn(body).join(' '))?.[1];
  for (const {flag} of spellings) {
    const value = valueFrom(forms.get(flag) as Forms);
    const kind = JSON.stringify(value);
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
