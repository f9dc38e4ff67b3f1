import meow from 'meow';
import type {OwnOption} from '../../shell/integration.ts';
import {attempt, UserError} from '../../system/error.ts';
import {didYouMean, listed} from '../../text/suggest.ts';
import {type Flags, OWN_OPTIONS} from './options.ts';

const OPTIONS = new Map<string, OwnOption>(Object.entries(OWN_OPTIONS));

const EXCLUSIVE: (keyof Flags)[][] = [
  ['each', 'feed', 'feed0'],
  ['dumpSpec', 'usage', 'explain', 'check', 'list', 'search', 'init'],
  ['spec', 'optstring', 'from'],
  ['spec', 'longoptions', 'from'],
];

/** optui's own options, each given as its word or as its flag and its value. meow parses them, and we check its result. */
export function readFlags(options: readonly string[][]): Flags {
  const argv = options.flatMap(safeSpelling);
  const result = attempt(() => parse(argv));
  const parsed = result?.flags ?? {};
  if (result?.input.length !== 0 || Object.keys(parsed).some((name) => !OPTIONS.has(name)))
    throw unknownOption(options);
  const flags: Flags = Object.fromEntries([...OPTIONS].map(([name, option]) => [name, checked(option, parsed[name])]));
  for (const names of EXCLUSIVE) {
    const given = names.filter((name) => flags[name] !== undefined).map((name) => OWN_OPTIONS[name].flags[0]);
    if (given.length > 1) throw new UserError(`${listed(given, 'and')} cannot be used together. Keep one.`);
  }
  return flags;
}

function parse(argv: string[]) {
  return meow({
    argv,
    flags: Object.fromEntries([...OPTIONS].map(([name, option]) => [name, declarationOf(option)])),
    // With a package of its own to read, meow does not search the disk for one.
    importMeta: {url: 'file:///'} as ImportMeta,
    pkg: {name: 'optui', bin: 'optui'},
    booleanDefault: undefined,
    autoHelp: false,
    autoVersion: false,
  });
}

/** meow takes a separate value for a flag if it starts with a dash, and strips the quotes from an attached one. */
function safeSpelling([word = '', next]: string[]): string[] {
  const [, flag = '', value = next] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const name = [...OPTIONS.values()].find(({flags}) => flags.includes(flag))?.value;
  if (name === undefined) return [word];
  if (value === undefined) throw new UserError(`${flag} needs a value: ${flag} ${name}.`);
  return value.startsWith('-') ? [`${flag}=${value}`] : [flag, value];
}

function declarationOf({flags, value}: OwnOption) {
  const shortFlag = flags.find((flag) => flag.length === 2)?.slice(1);
  const type = value ? ({type: 'string', isMultiple: true} as const) : ({type: 'boolean'} as const);
  return {...type, ...(shortFlag && {shortFlag})};
}

/** What meow found for one option, as `Flags` holds it. */
function checked({flags, value, choices}: OwnOption, found: unknown): unknown {
  const flag = flags.at(-1);
  if (!value) {
    if (found !== undefined && found !== true) throw new UserError(`${flag} takes no value.`);
    return found;
  }
  const texts = [found].flat();
  if (!texts.every((text) => typeof text === 'string')) throw new UserError(`${flag} needs a value: ${flag} ${value}.`);
  const wrong = texts.find((text) => choices && !choices.includes(text));
  if (choices && wrong !== undefined) {
    throw new UserError(`${flag}: expected ${listed(choices, 'or')}, found "${wrong}".${didYouMean(wrong, choices)}`);
  }
  const last = texts.at(-1);
  if (last === undefined) return undefined;
  if (flag === '--host') return texts;
  if (flag === '--jobs') return positive(flag, last, /^\d{1,6}$/, 'a whole number');
  if (flag === '--timeout') return positive(flag, last, /^\d{0,6}(?:\.\d+)?$/, 'a number of seconds');
  // As with getopt(1), long options add up. Otherwise the last value counts.
  return flag === '--longoptions' ? texts.join(',') : last;
}

function positive(flag: string, text: string, shape: RegExp, expected: string): number {
  if (shape.test(text) && Number(text) > 0) return Number(text);
  throw new UserError(`${flag}: expected ${expected} above 0, found "${text}".`);
}

/** meow gives an unknown flag under a changed name, so the message takes it from the words. */
function unknownOption(options: readonly string[][]): UserError {
  const known = [...OPTIONS.values()].flatMap(({flags}) => flags);
  const isKnown = (flag: string) =>
    known.includes(flag) || [...flag.slice(1)].every((each) => known.includes(`-${each}`));
  const flag =
    options.map(([word = '']) => word.replace(/=.*/s, '')).find((each) => !isKnown(each)) ?? options.join(' ');
  const hint = didYouMean(flag, known) || " A tool's own options go after its name; see optui --help.";
  return new UserError(`Unknown option ${flag}.${hint}`);
}
