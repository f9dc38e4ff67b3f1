import type {Option, Value} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';
import {guessKind} from '../entry/kind.ts';
import {describe} from '../entry/prose.ts';
import {acceptedOptions} from './accepted.ts';
import type {Evidence} from './evidence.ts';
import type {FoundOption} from './finding.ts';
import type {CommandCode} from './walk.ts';

/** The code decides which options exist and what they take; the usage text, `documented`, says what they mean. */
export function optionsOf(code: CommandCode, documented: Option[], evidence: Map<string, Evidence>): Option[] {
  const entries = new Map(
    documented.toReversed().flatMap((entry) => flagsOf(entry).map((flag) => [flag, entry] as const)),
  );
  const found = acceptedOptions(code, entries);
  const options = joinNegations(
    found.map((option) => {
      const entry = option.flags.map((flag) => entries.get(flag)).find(Boolean);
      return complete(option, entry, evidence.get(option.variable ?? '') ?? {});
    }),
    entries,
  );

  const prefixes = [...code.declared, ...code.loops, ...code.firstWords].flatMap((each) => each.prefixes ?? []);
  const knowsLittle = code.declared.length + code.loops.length === 0;
  const taken = new Set(options.flatMap(flagsOf));
  const isAccepted = (flag: string) => knowsLittle || prefixes.slice(0, 100).some((prefix) => flag.startsWith(prefix));
  const unnamed = documented.filter((entry) => {
    if (flagsOf(entry).some((flag) => taken.has(flag)) || !entry.flags.some(isAccepted)) return false;
    return flagsOf(entry).map((flag) => taken.add(flag));
  });
  return [...options, ...unnamed];
}

/** The usage text's `--[no-]color` is one option, although the code has two arms for it. */
function joinNegations(options: Option[], entries: Map<string, Option>): Option[] {
  const switches = new Map(
    options.flatMap((option) => (option.value ? [] : option.flags.map((flag) => [flag, option]))),
  );
  return options.filter(({flags: [flag = '', ...others], value}) => {
    const entry = entries.get(flag);
    const owner = !value && others.length === 0 && entry?.negation === flag && switches.get(entry.flags.at(-1) ?? '');
    if (owner) owner.negation = flag;
    return !owner;
  });
}

function complete(found: FoundOption, entry: Option | undefined, {required, ...evidence}: Evidence): Option {
  const {description, help} = entry?.description ? entry : describe(found.comment ?? '');
  const flags = found.flags.toSorted((a, b) => Number(a.length > 2) - Number(b.length > 2));
  return {
    flags,
    description,
    help,
    value: found.value && completeValue({...found, flags, description}, entry?.value, evidence),
    repeat: found.repeat || entry?.repeat,
    required: found.value && !found.initial && (required || entry?.required),
    group: entry?.group,
  };
}

function completeValue(
  {flags, value, variable, initial, description}: FoundOption,
  shown: Value | undefined,
  evidence: Value,
): Value {
  // How the value is passed is the code's to say.
  const {optional: _, attached: __, count: ___, greedy: ____, ...meaning} = shown ?? {};
  const name = meaning.name ?? variable?.replace(/^_*(?:(?:opt|arg)_+(?=.)|optarg$)?/i, '').toUpperCase();
  const flag = flags.findLast((each) => each.length > 2) ?? '';
  const guessed = [name, variable, '']
    .map((each) => guessKind(each ?? '', flag, description))
    .find((kind) => kind.type ?? kind.literal);
  const listed = [value, evidence.open ? undefined : evidence, meaning, evidence].find((each) => each?.choices);
  const kind = listed ? {type: undefined} : {...evidence, ...guessed, ...(meaning.type && {type: meaning.type})};
  const fallback =
    kind.type === 'secret'
      ? undefined
      : (initial ?? (/[$`]/.test(meaning.default ?? '') ? undefined : meaning.default));
  return {...meaning, name, ...kind, ...value, choices: listed?.choices, open: listed?.open, default: fallback};
}
