import type {Option} from '../../spec/model.ts';
import {isShort, patternOfShorthand, type Spelling} from './head.ts';
import {endsInEllipsis, readPlaceholder, showsValue} from './placeholder.ts';

const NEGATABLE = /[[(](no-?)[\])](-?)/;

/**
 * The options that one heading stands for, still without their prose. `hasFixedValue` knows a spelling such as
 * `--style=slash`, whose short neighbour is a switch.
 */
export function readVariants(
  spellings: Spelling[],
  hasFixedValue: (spelling: Spelling) => boolean,
  areAliases = false,
): Option[] {
  const shorthand = spellings.find(({flag}) => /^[-+]NUM$/.test(flag));
  const flags = spellings.filter((spelling) => spelling !== shorthand);
  if (shorthand)
    return withShorthand(flags.length > 0 ? readVariants(flags, hasFixedValue, areAliases) : [], shorthand);
  return splitUnrelated(spellings, areAliases).flatMap((related) => {
    const options = related.some(hasFixedValue) ? readFixed(related, hasFixedValue) : readShared(related);
    return options.flatMap(readNegation);
  });
}

/** `-NUM` is one more spelling of the option beside it, which so takes a value. */
function withShorthand([first = {flags: []}, ...others]: Option[], {flag, tail}: Spelling): Option[] {
  const name = tail.trim();
  const matches = patternOfShorthand(name);
  const value = {name, ...(matches ? {matches} : {type: 'integer' as const}), ...first.value};
  return [{...first, flags: [...first.flags, flag], value}, ...others];
}

/** `-4, --ipv4, -6, --ipv6`, `-H, -L` and `--ours, --theirs` share a heading but not a meaning. */
function splitUnrelated(spellings: Spelling[], areAliases: boolean): Spelling[][] {
  if (spellings.length < 2) return [spellings];
  // `if=FILE, in=FILE` and `+short, +noshort` are one option, but `+size` and `+size=N` are two.
  if (spellings.some(({flag}) => flag[0] !== '-')) {
    const kindOf = ({flag}: Spelling) => (flag.endsWith('=') ? '=' : isShort(flag) ? flag.charAt(0) : '');
    return [...new Set(spellings.map(kindOf))].map((kind) => spellings.filter((each) => kindOf(each) === kind));
  }
  const shape = spellings.map(({flag}) => (isShort(flag) ? 's' : 'l')).join('');
  const flags = new Set(spellings.map(({flag}) => flag));
  if (flags.size < spellings.length) return [spellings];
  if (/^(?:sl){2,}l*$/.test(shape))
    return spellings.flatMap((_, at) =>
      shape[at - 1] === 's' ? [] : [spellings.slice(at, at + (shape[at] === 's' ? 2 : 1))],
    );
  if (/^(?:ls){2,}$/.test(shape)) return spellings.flatMap((_, at) => (at % 2 ? [] : [spellings.slice(at, at + 2)]));
  // Each letter of `-o|-d|-x --radix={8|10|16}` stands for one of the values.
  if (/^s{3,}l$/.test(shape) && /^=\{/.test(spellings.at(-1)?.tail ?? '')) return spellings.map((each) => [each]);
  if (!shape.includes('l')) {
    if (flags.has('-?')) return [spellings];
    const {tail} = spellings.at(-1) as Spelling;
    return spellings.map((each) => [each.tail ? each : {flag: each.flag, tail}]);
  }
  // Two rows for one option do no harm, but one row for two hides the second.
  const isTwoLetterAlias =
    /^-\w\w --/.test([...flags].join(' ')) &&
    flags.size === 2 &&
    spellings[0]?.tail.slice(1) === spellings[1]?.tail.slice(1);
  if (areAliases || isTwoLetterAlias || shape.includes('s')) return [spellings];
  const groups: Spelling[][] = [];
  for (const spelling of spellings) {
    const group = groups.find(([first]) => areAlike(first?.flag ?? '', spelling.flag));
    if (group) group.push(spelling);
    else groups.push([spelling]);
  }
  const shared = spellings.slice(0, -1).some(({tail}) => tail) ? '' : (spellings.at(-1) as Spelling).tail;
  return groups.map((group) => group.map((each) => (each.tail ? each : {...each, tail: shared})));
}

/** The same word but for its dashes, a `no`, a British `u`, or an ending that is cut off. */
function areAlike(first: string, second: string): boolean {
  const stem = (flag: string) => flag.replace(/^-+(?:\[no-?\]|no-?)?|(?<=o)u|[-_]/g, '');
  return stem(first) === stem(second) || (first.startsWith(second) && first[second.length] !== '-');
}

function readFixed(spellings: Spelling[], hasFixedValue: (spelling: Spelling) => boolean): Option[] {
  const switches = spellings.filter(({flag, tail}) => isShort(flag) && !tail);
  const others = spellings.filter((spelling) => !switches.includes(spelling));
  return [
    ...(switches.length > 0 ? [{flags: switches.map(({flag}) => flag)}] : []),
    ...others.flatMap((each) =>
      hasFixedValue(each)
        ? {
            flags: [each.flag],
            value: {choices: [each.tail.slice(1)], open: true, ...(isGlued(each) && {attached: true})},
          }
        : readShared([each]),
    ),
  ];
}

function readShared(spellings: Spelling[]): Option[] {
  const suffix = spellings.find((each) => each.suffix)?.suffix;
  if (spellings.every(({tail}) => !tail)) return [{flags: distinctFlags(spellings), ...(suffix && {suffix})}];
  const shownAt = spellings.findLastIndex(({tail}) => showsValue(tail));
  const shown = spellings[shownAt];
  const value = shown && readPlaceholder(shown.tail);
  const repeat =
    spellings.some(({tail}) => endsInEllipsis(tail) && tail !== '=...') && !value?.separator && !value?.greedy;
  const build = (members: Spelling[]): Option => ({
    flags: distinctFlags(members),
    ...(repeat && {repeat}),
    ...(suffix && {suffix}),
  });
  if (!shown || !value) return [build(spellings)];

  if (spellings.some(({flag, tail}) => flag === shown.flag && !tail)) value.optional = true;
  // `-j [jobs]` shows a value that may be the next word, and `-j[jobs]` one that may not.
  if (value.optional && !value.greedy && spellings.some(({tail}) => /^ \[[\w<{]/.test(tail))) value.nextWord = true;
  if (!value.optional && spellings.every(isGlued)) value.attached = true;
  const switches = spellings.filter(({flag, tail}, at) => {
    if (tail || spellings.some((other) => other.flag === flag && other.tail)) return false;
    // GNU manuals write `-i[SUFFIX]` where the letter takes the optional value too.
    if (isShort(flag)) return value.optional === true && /^\[?=(?:[A-Z{]|[a-z-]+$)/.test(shown.tail);
    return (flag.startsWith('--no-') && !shown.flag.startsWith('--no-')) || (at > shownAt && !isShort(shown.flag));
  });
  // In `-C NUM, --context[=NUM]` the letter cannot do without its value.
  const withRequiredValue = spellings.filter(
    ({flag, tail}) => value.optional && flag !== shown.flag && /^ [\w<]/.test(tail),
  );
  const others = spellings.filter((spelling) => !switches.includes(spelling) && !withRequiredValue.includes(spelling));
  return [
    ...(switches.length > 0 ? [build(switches)] : []),
    ...(withRequiredValue.length > 0 ? readShared(withRequiredValue) : []),
    {...build(others), value},
  ];
}

function distinctFlags(spellings: Spelling[]): string[] {
  return spellings.map(({flag}) => flag).filter((flag, at, all) => all.indexOf(flag) === at);
}

/** `-I<dir>` and `-std=<name>`, which no getopt reads. */
function isGlued({flag, tail}: Spelling): boolean {
  return !flag.startsWith('--') && /^[^ ]/.test(tail) && !(isShort(flag) && tail[0] === '=');
}

/** `--[no-]color` is one switch. `--color, --no-color` are two, and so is the negation of an option with a value. */
function readNegation(option: Option): Option[] {
  if (!option.flags.some((flag) => flag.includes('no'))) return [option];
  const all = option.flags.flatMap((flag) =>
    NEGATABLE.test(flag) ? [flag.replace(NEGATABLE, ''), flag.replace(NEGATABLE, '$1$2')] : [flag],
  );
  const negations = all.filter((flag) => /^(?:--?|\+)no/.test(flag) && all.includes(flag.replace(/no-?/, '')));
  const [negation, ...others] = negations;
  if (!negation) return [option];
  const flags = all.filter((flag) => !negations.includes(flag));
  if (option.value)
    return [
      {...option, flags},
      {flags: negations, hidden: true},
    ];
  if (option.flags.includes(negation) && negation[0] !== '+') {
    const opposite = negation.replace(/no-?/, '');
    return [
      {...option, flags, conflicts: [negation]},
      {flags: negations, description: `The opposite of ${opposite}`, conflicts: [opposite]},
    ];
  }
  return [{...option, flags, negation}, ...(others.length > 0 ? [{flags: others, hidden: true}] : [])];
}
