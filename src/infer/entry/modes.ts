import type {Option} from '../../spec/model.ts';

/** Options that were listed under one title. */
export interface Titled {
  title: string;
  options: Option[];
}

/**
 * Where lists such as "QUERY OPTIONS" and "REMOVE OPTIONS" give one flag different meanings, marks each meaning with
 * the flags of its mode. Every other option holds in all modes.
 */
export function markModes(lists: Titled[]): void {
  const titled = lists.filter(({title}) => /option|flag|switch|modifier|mode/i.test(title));
  if (titled.length < 2 || lists.length > MAX_LISTS) return;
  const meanings = new Map<string, Option[]>();
  const modal = titled.flatMap((list) => {
    const others = lists.flatMap((other) => (other === list ? [] : other.options));
    const when = modeFlags(list.title, others);
    return when.length > 0 ? list.options.map((option) => ({option, when})) : [];
  });
  for (const {option} of modal) {
    for (const flag of option.flags) meanings.set(flag, [...(meanings.get(flag) ?? []).slice(0, MAX_LISTS), option]);
  }
  for (const {option, when} of modal) {
    if (option.flags.some((flag) => meanings.get(flag)?.some((other) => differ(option, other)))) option.when = when;
  }
}

const MAX_LISTS = 100;

/** The flags that a title names, as in "Options for -R", or else those whose long name is a word of it. */
function modeFlags(title: string, options: Option[]): string[] {
  const named = title.match(/(?<![\w-])--?[A-Za-z][\w-]*/g);
  const wanted =
    named ??
    title
      .toLowerCase()
      .split(/[^a-z-]+/)
      .map((word) => `--${word}`);
  const modes = wanted.flatMap((flag) => options.find(({flags}) => flags.includes(flag))?.flags.slice(0, 1) ?? []);
  return [...new Set(modes)];
}

function differ(one: Option, other: Option): boolean {
  const longNames = ({flags}: Option) => flags.filter((flag) => flag.length > 2).join();
  if (longNames(one) !== longNames(other) || !one.value !== !other.value) return true;
  return longNames(one) === '' && one.description !== other.description;
}
