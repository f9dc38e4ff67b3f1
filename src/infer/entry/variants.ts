import type {Option} from '../../spec/model.ts';
import {isShort, type Spelling} from './head.ts';
import {endsInEllipsis, readPlaceholder, showsValue} from './placeholder.ts';

const NEGATABLE = /[[(](no-?)[\])](-?)/;

/**
 * The options that one heading stands for, still without their prose. `hasFixedValue` knows a spelling such as
 * `--style=slash`, whose short neighbour is a switch.
 */
export function readVariants(spellings: Spelling[], hasFixedValue: (spelling: Spelling) => boolean): Option[] {
  return splitUnrelated(spellings).flatMap((related) => {
    const options = related.some(hasFixedValue) ? readFixed(related, hasFixedValue) : readShared(related);
    return options.flatMap(readNegation);
  });
}

/** `-4, --ipv4, -6, --ipv6`, `-H, -L` and `--enable-x, --disable-x` share a heading but not a meaning. */
function splitUnrelated(spellings: Spelling[]): Spelling[][] {
  if (spellings.length < 2) return [spellings];
  const shape = spellings.map(({flag}) => (isShort(flag) ? 's' : 'l')).join('');
  const flags = new Set(spellings.map(({flag}) => flag));
  if (flags.size < spellings.length) return [spellings];
  if (/^(?:sl){2,}$/.test(shape)) return spellings.flatMap((_, at) => (at % 2 ? [] : [spellings.slice(at, at + 2)]));
  const areOpposites = shape === 'll' && [...flags].some((flag) => /^--(?:disable|without)-/.test(flag));
  const areApart = areOpposites || /^l{4,}$/.test(shape) || (!shape.includes('l') && !flags.has('-?'));
  if (!areApart) return [spellings];
  const last = spellings.at(-1) as Spelling;
  return spellings.map((each) => [areOpposites || each.tail ? each : {flag: each.flag, tail: last.tail}]);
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
  const shownAt = spellings.findLastIndex(({tail}) => showsValue(tail));
  const shown = spellings[shownAt];
  const value = shown && readPlaceholder(shown.tail);
  const repeat =
    spellings.some(({tail}) => endsInEllipsis(tail) && tail !== '=...') && !value?.separator && !value?.greedy;
  const build = (members: Spelling[]): Option => ({
    flags: [...new Set(members.map(({flag}) => flag))],
    ...(repeat && {repeat}),
  });
  if (!shown || !value) return [build(spellings)];

  if (spellings.some(({flag, tail}) => flag === shown.flag && !tail)) value.optional = true;
  if (!value.optional && spellings.every(isGlued)) value.attached = true;
  const switches = spellings.filter(({flag, tail}, at) => {
    if (tail || spellings.some((other) => other.flag === flag && other.tail)) return false;
    // GNU manuals write `-i[SUFFIX]` where the letter takes the optional value too.
    if (isShort(flag)) return value.optional === true && /^\[?=(?:[A-Z{]|[a-z-]+$)/.test(shown.tail);
    return (flag.startsWith('--no-') && !shown.flag.startsWith('--no-')) || (at > shownAt && !isShort(shown.flag));
  });
  // In `-C NUM, --context[=NUM]` the letter cannot do without its value.
  const needy = spellings.filter(({flag, tail}) => value.optional && flag !== shown.flag && /^ [\w<]/.test(tail));
  const others = spellings.filter((spelling) => !switches.includes(spelling) && !needy.includes(spelling));
  return [
    ...(switches.length > 0 ? [build(switches)] : []),
    ...(needy.length > 0 ? readShared(needy) : []),
    {...build(others), value},
  ];
}

/** `-I<dir>` and `-std=<name>`, which no getopt reads. */
function isGlued({flag, tail}: Spelling): boolean {
  return !flag.startsWith('--') && /^[^ ]/.test(tail) && !(isShort(flag) && tail[0] === '=');
}

/** `--[no-]color` and `--color, --no-color`. The negation of an option with a value is a switch of its own. */
function readNegation(option: Option): Option[] {
  if (!option.flags.some((flag) => flag.includes('no'))) return [option];
  const all = option.flags.flatMap((flag) =>
    NEGATABLE.test(flag) ? [flag.replace(NEGATABLE, ''), flag.replace(NEGATABLE, '$1$2')] : [flag],
  );
  const negations = all.filter((flag) => /^--?no/.test(flag) && all.includes(flag.replace(/no-?/, '')));
  const [negation, ...others] = negations;
  if (!negation) return [option];
  const flags = all.filter((flag) => !negations.includes(flag));
  if (option.value)
    return [
      {...option, flags},
      {flags: negations, hidden: true},
    ];
  return [{...option, flags, negation}, ...(others.length > 0 ? [{flags: others, hidden: true}] : [])];
}
