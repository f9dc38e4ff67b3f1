import {describe} from '../../src/infer/entry/prose.ts';
import type {Option, Value} from '../../src/spec/model.ts';
import {isKeyFlag} from '../../src/spec/option.ts';
import {toField} from './fields.ts';
import {asList, dangerOf, type FigOption, namesOf, textOf} from './model.ts';

const FLAG = /^(?:-[^\s=-]|--?[\w#][\w#.+:-]*)$/;
const KEY = /^\w[\w-]*$/;
/** A longer list of values is a list of choices in the wrong field, as with rsync's `--info`. */
const MAX_VALUES = 4;

/**
 * One command's options. A flag belongs to the first that names it, and rules name only flags that are there. Fig's
 * `exclusiveOn` only hides suggestions, so it gives no conflicts.
 */
export function toOptions(written: FigOption[]): Option[] {
  const taken = new Set<string>();
  const options = written.flatMap((each) => {
    const flags = flagsOf(each).filter((flag) => !taken.has(flag) && taken.add(flag));
    return flags.length > 0 ? [{each, flags}] : [];
  });
  const firstFlags = new Map(options.flatMap(({flags}) => flags.map((flag) => [flag, flags[0] ?? flag])));
  return options.map(({each, flags}) => {
    const others = (names?: string[]) => {
      const known = [...new Set(asList(names).flatMap((flag) => firstFlags.get(flag) ?? []))].filter(
        (flag) => flag !== flags[0],
      );
      return known.length > 0 ? known : undefined;
    };
    return {
      flags,
      ...describe(textOf(each.description) ?? ''),
      value: toValue(each) ?? (flags.includes('-NUM') ? {type: 'integer' as const} : undefined),
      repeat: each.isRepeatable === true || Number(each.isRepeatable) > 1 || undefined,
      required: each.isRequired || undefined,
      endsOptions: asList(each.args).some(({isModule, isScript}) => isModule ?? isScript) || undefined,
      requires: others(each.dependsOn),
      hidden: each.hidden || undefined,
      danger: dangerOf(each),
      global: each.isPersistent || undefined,
    };
  });
}

function flagsOf(option: FigOption): string[] {
  const {requiresSeparator: separator} = option;
  // In esbuild's `--external:name` the separator is part of the flag.
  if (typeof separator === 'string' && separator !== '=') {
    const names = namesOf(option).map((name) => (name.endsWith(separator) ? name : name + separator));
    return asList(option.args).length > 0
      ? names.filter((name) => isKeyFlag(name) && FLAG.test(name.slice(0, -1)))
      : [];
  }
  const hasValue = asList(option.args).length > 0;
  const names = namesOf(option).map((name) => (hasValue ? name.replace(/=$/, '') : name));
  const flags = names.filter((name) => FLAG.test(name));
  if (flags.length > 0 || !hasValue || !isAttached(option)) return flags;
  return names.filter((name) => KEY.test(name)).map((name) => `${name}=`);
}

function toValue(option: FigOption): Value | undefined {
  const args = asList(option.args);
  const [first] = args;
  if (!first) return undefined;
  const needed = args.filter(({isOptional}) => !isOptional);
  if (needed.length > MAX_VALUES) return {choices: needed.flatMap(namesOf), open: true};
  if (needed.length > 1) return {name: needed.map(({name}) => textOf(name) ?? 'VALUE').join(' '), count: needed.length};
  if (typeof option.requiresSeparator === 'string' && option.requiresSeparator !== '=') return toField(first);
  if (needed.length === 0) return {...toField(first), optional: true, nextWord: !isAttached(option) || undefined};
  if (isAttached(option)) return {...toField(first), attached: true};
  // An option that may be repeated takes one value each time, whatever else is said of it.
  return {...toField(first), greedy: (first.isVariadic && !option.isRepeatable) || undefined};
}

function isAttached(option: FigOption): boolean {
  return Boolean(option.requiresSeparator || option.requiresEquals) || namesOf(option).some((name) => /.=$/.test(name));
}
