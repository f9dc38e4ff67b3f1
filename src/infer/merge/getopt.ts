import type {Option, Spec, Value} from '../../spec/model.ts';
import {isShortFlag} from '../../spec/option.ts';
import {type Arities, type Arity, findOptstring, hasStoppingOptstring, readLongOptions} from '../tool/getopt.ts';

/** Documents often leave a value out. Where the program's own getopt tables can be read, they decide. */
export function correctByGetopt(spec: Spec, file: string, strings: string): Spec {
  const {options = [], commands = []} = spec;
  if (!/\0getopt(?:_long(?:_only)?)?\0|option requires an argument/.test(strings) || commands.length > 0) return spec;
  const documented = options.flatMap(({flags, value}) => flags.map((flag) => [flag, arityOf(value)] as const));
  const long = readLongOptions(file);
  const compared = documented.filter(([flag]) => long.has(flag));
  const isSameTable = compared.filter(([flag, arity]) => long.get(flag) === arity).length >= compared.length * 0.6;
  const letters = new Map(documented.filter(([flag]) => isShortFlag(flag)));
  const short = findOptstring(strings, letters);
  const stopsAtOperand = hasStoppingOptstring(
    strings,
    [...letters.keys()].map((flag) => flag.charAt(1)),
  );
  const arities: Arities = new Map([...(isSameTable ? long : []), ...(short ?? [])]);
  return {
    ...spec,
    syntax: {...spec.syntax, ...(stopsAtOperand && {optionsFirst: true})},
    options: options.flatMap((option) => correct(spellOut(option, long), arities)),
  };
}

/** Spellings that differ in what they take become options of their own. */
function correct(option: Option, arities: Arities): Option[] {
  const documented = arityOf(option.value);
  // Do not offer an optional value that no document mentions. A tool may read several words itself, unknown to getopt.
  const settled = (flag: string) => {
    const real = arities.get(flag);
    return (real === 2 && documented === 0) || (real === 0 && option.value?.count) ? documented : real;
  };
  const usual = option.flags.map(settled).find((arity) => arity !== undefined) ?? documented;
  const kinds = option.flags.map((flag) => settled(flag) ?? (isShortFlag(flag) && usual === 2 ? documented : usual));
  return [...new Set(kinds)].map((arity, at) => ({
    ...option,
    flags: option.flags.filter((_, index) => kinds[index] === arity),
    negation: at === 0 ? option.negation : undefined,
    value: arity === 0 ? undefined : {...option.value, optional: arity === 2 || undefined},
  }));
}

/** A page may list a flag by an abbreviation, which a later release can make ambiguous. */
function spellOut(option: Option, long: Arities): Option {
  const flags = option.flags.map((flag) => {
    const full =
      flag.startsWith('--') && !long.has(flag) ? [...long.keys()].filter((name) => name.startsWith(flag)) : [];
    return full.length === 1 ? (full[0] ?? flag) : flag;
  });
  return {...option, flags};
}

function arityOf(value: Value | undefined): Arity {
  return value?.optional ? 2 : value ? 1 : 0;
}
