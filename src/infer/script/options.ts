import type {Option, Value} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';
import {guessKind} from '../entry/kind.ts';
import {describe} from '../entry/prose.ts';
import {acceptedOptions} from './accepted.ts';
import type {Evidence} from './evidence.ts';
import type {FoundOption} from './finding.ts';
import type {Level} from './level.ts';

/** The code decides which options exist and what they take; the usage text, `documented`, says what they mean. */
export function optionsOf(level: Level, documented: Option[], evidence: Map<string, Evidence>): Option[] {
  const pages = new Map(documented.toReversed().flatMap((page) => flagsOf(page).map((flag) => [flag, page] as const)));
  const found = acceptedOptions(level, pages);
  const options = joinNegations(
    found.map((option) => {
      const page = option.flags.map((flag) => pages.get(flag)).find(Boolean);
      return complete(option, page, evidence.get(option.variable ?? '') ?? {});
    }),
    pages,
  );

  const prefixes = [...level.declared, ...level.loops, ...level.firstWords].flatMap((each) => each.prefixes ?? []);
  const knowsLittle = level.declared.length + level.loops.length === 0;
  const taken = new Set(options.flatMap(flagsOf));
  const isAccepted = (flag: string) => knowsLittle || prefixes.slice(0, 100).some((prefix) => flag.startsWith(prefix));
  const unnamed = documented.filter((page) => {
    if (flagsOf(page).some((flag) => taken.has(flag)) || !page.flags.some(isAccepted)) return false;
    return flagsOf(page).map((flag) => taken.add(flag));
  });
  return [...options, ...unnamed];
}

/** The usage text's `--[no-]color` is one option, although the code has two arms for it. */
function joinNegations(options: Option[], pages: Map<string, Option>): Option[] {
  const switches = new Map(
    options.flatMap((option) => (option.value ? [] : option.flags.map((flag) => [flag, option]))),
  );
  return options.filter(({flags: [flag = '', ...others], value}) => {
    const page = pages.get(flag);
    const owner = !value && others.length === 0 && page?.negation === flag && switches.get(page.flags.at(-1) ?? '');
    if (owner) owner.negation = flag;
    return !owner;
  });
}

function complete(found: FoundOption, page: Option | undefined, {required, ...evidence}: Evidence): Option {
  const {description, help} = page?.description ? page : describe(found.comment ?? '');
  const flags = found.flags.toSorted((a, b) => Number(a.length > 2) - Number(b.length > 2));
  return {
    flags,
    description,
    help,
    value: found.value && completeValue({...found, flags, description}, page?.value, evidence),
    repeat: found.repeat || page?.repeat,
    required: found.value && !found.initial && (required || page?.required),
    group: page?.group,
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
