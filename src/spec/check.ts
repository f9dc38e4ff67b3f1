import type {Fault} from '../document/faults.ts';
import {didYouMean} from '../text/suggest.ts';
import type {Field, Operand, Option, Spec} from './model.ts';
import {flagsOf} from './option.ts';

type Path = readonly PropertyKey[];

/** Each suggestion reads every name, and only the first faults are shown. */
const MOST_HINTS = 10;

/** The faults that a schema cannot see: names used twice, references to nothing, fields that exclude each other. */
export function checkSpec(
  spec: Spec,
  path: Path = [],
  outer: ReadonlySet<string>[] = [],
  partial = false,
  faults: Fault[] = [],
): Fault[] {
  const report = (at: Path, message: string) => faults.push({path: [...path, ...at], message});
  const {options = [], operands = [], commands = [], groups = []} = spec;
  const scopes = [...outer, new Set(options.flatMap(flagsOf))];
  // A spec that extends an inferred one may name flags that it does not list.
  const incomplete = partial || spec.extends !== undefined;
  const checkReferences = (at: Path, flags: string[] = []) => {
    for (const [index, flag] of flags.entries()) {
      if (incomplete || scopes.some((scope) => scope.has(flag))) continue;
      const hint =
        faults.length < MOST_HINTS
          ? didYouMean(
              flag,
              scopes.flatMap((scope) => [...scope]),
            )
          : '';
      report([...at, index], `no option has the flag ${flag}.${hint}`);
    }
  };
  const checkListOf = (at: Path, {listOf}: Field = {}) => {
    if (listOf === undefined || incomplete || scopes.some((scope) => scope.has(listOf))) return;
    // A name may also be that of an outer command's value, which is not known here.
    const isName = [...operands, ...options.map(({value}) => value)].some((field) => field?.name === listOf);
    if (isName || (outer.length > 0 && !listOf.startsWith('-'))) return;
    report([...at, 'listOf'], `no flag, value or operand is called ${listOf}.`);
  };
  const once = (kind: string) => {
    const seen = new Set<string>();
    return (at: Path, name: string) =>
      seen.has(name) ? report(at, `the ${kind} ${name} is listed twice. Keep one.`) : seen.add(name);
  };

  if (spec.name.trim() === '') report(['name'], 'expected a name, found nothing.');
  const flagsOnce = new Map<string, ReturnType<typeof once>>();
  for (const [index, option] of options.entries()) {
    const at = ['options', index];
    // Options of different modes may share a flag.
    const mode = String(option.when ?? '');
    const flagOnce = flagsOnce.get(mode) ?? once('flag');
    flagsOnce.set(mode, flagOnce);
    for (const [place, flag] of flagsOf(option).entries()) flagOnce([...at, 'flags', place], flag);
    for (const [field, message] of optionFaults(option)) report([...at, ...field], message);
    checkReferences([...at, 'conflicts'], option.conflicts);
    checkReferences([...at, 'requires'], option.requires);
    checkReferences([...at, 'when'], option.when);
    checkListOf([...at, 'value'], option.value);
  }
  const operandOnce = once('operand');
  for (const [index, operand] of operands.entries()) {
    operandOnce(['operands', index, 'name'], operand.name);
    if (hasEmptyRange(operand)) report(['operands', index, 'max'], EMPTY_RANGE);
    checkReferences(['operands', index, 'unless'], operand.unless);
    checkListOf(['operands', index], operand);
  }
  const used = new Set(options.flatMap(({group}) => group ?? []));
  for (const [index, {name, unless}] of groups.entries()) {
    checkReferences(['groups', index, 'unless'], unless);
    if (incomplete || used.has(name)) continue;
    report(
      ['groups', index, 'name'],
      `no option is in the group "${name}".${faults.length < MOST_HINTS ? didYouMean(name, used) : ''}`,
    );
  }
  const commandOnce = once('subcommand');
  for (const [index, command] of commands.entries()) commandOnce(['commands', index, 'name'], command.name);
  for (const [index, command] of commands.entries()) {
    checkSpec(command, [...path, 'commands', index], scopes, incomplete, faults);
  }
  return faults;
}

/** What is valid in a spec, but probably not what its author meant. */
export function doubtsAbout({name, operands = [], commands = []}: Spec, above = ''): string[] {
  const [first, second] = operands.filter((operand) => operand.repeat && !hasBoundary(operand));
  const own =
    first && second
      ? [
          `${above}${name} repeats both ${first.name} and ${second.name}, and nothing shows where ${first.name} ends, so it gets all the extra words. Repeat only one, or make one an option.`,
        ]
      : [];
  return [...own, ...commands.flatMap((command) => doubtsAbout(command, `${above}${name} `))];
}

/** Its words can be told from those of its neighbours, or it is not always there. */
const hasBoundary = ({matches, prefix, afterDoubleDash, when, unless}: Operand) =>
  Boolean(matches ?? prefix ?? afterDoubleDash ?? when ?? unless);

const EMPTY_RANGE = '"max" is smaller than "min".';
const hasEmptyRange = ({min = -Infinity, max = Infinity}: Field) => max < min;

function* optionFaults({flags, value}: Option): Generator<[Path, string]> {
  if (flags.length === 0) yield [['flags'], 'expected at least one flag, such as [-v, --verbose].'];
  for (const [index, flag] of flags.entries()) {
    if (/^-{0,2}$|\s|^-.+=./.test(flag)) {
      yield [
        ['flags', index],
        `expected one flag, found "${flag}". List flags as [-f, --file]; name a value under "value".`,
      ];
    } else if (/^[\u2010-\u2015\u2018-\u201e\u2212]/.test(flag)) {
      yield [['flags', index], `${flag} starts with a typographic dash or quote. Type a plain - instead.`];
    } else if (/^[^-].*=$|^[-+]NUM$/.test(flag) && !value) {
      yield [['flags', index], `${flag} needs a "value" field.`];
    }
  }
  if (!value) return;
  if (value.count !== undefined && !(Number.isInteger(value.count) && value.count >= 1 && value.count <= 100)) {
    yield [['value', 'count'], `expected a whole number from 1 to 100, found ${value.count}.`];
  }
  if (value.separator === '') yield [['value', 'separator'], 'expected a separator such as ",", found nothing.'];
  if (hasEmptyRange(value)) yield [['value', 'max'], EMPTY_RANGE];
  const shapes = (['count', 'greedy', 'until', 'separator'] as const).filter((shape) => value[shape]);
  if (value.until && (value.optional || value.attached)) {
    yield [['value', 'until'], '"until" takes separate words, so the value cannot be optional or attached.'];
  }
  if (value.until?.length === 0) yield [['value', 'until'], 'expected at least one word, such as [";"].'];
  if (shapes.length > 1) yield [['value'], `"${shapes[0]}" and "${shapes[1]}" exclude each other. Keep one.`];
}
