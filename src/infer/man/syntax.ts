// What a page says or shows about how its tool reads a command line.
import type {Option} from '../../spec/model.ts';
import type {OptionSlot} from '../entry/usage-form.ts';
import {ownersOf} from '../merge/options.ts';
import type {Item} from './items.ts';

const LETTERS = String.raw`(?:(?:single|one)[- ](?:letter|character|dash)|short(?:[- ]form| version)?) (?:\w+ )?(?:options|flags|switches)`;
const OPTIONS = String.raw`(?:^|\. )(?:options|flags|switches|option letters)`;
const TOGETHER = 'bundled|clustered|grouped|concatenated|stacked|run together|joined|written together';
const saying = (modal: string) =>
  `${LETTERS}[^.]{0,80}? ${modal} (?:also )?be (?:${TOGETHER}|combined|used immediately next)|${OPTIONS} ${modal} be (?:${TOGETHER}|combined(?! with))`;

const BUNDLES = new RegExp(`${saying('(?:can|may)')}|mandatory for short options too`, 'i');
const DOES_NOT_BUNDLE = new RegExp(
  `${saying("(?:can ?not|can't|(?:may|must) not)")}|(?:each|every) (?:option|flag|switch) must be (?:given |written |specified )?(?:separately|(?:as )?a separate)`,
  'i',
);
const OPTIONS_FIRST =
  /(?:^|\. |all )(?:options|flags|switches) must (?:all )?(?:(?:come|appear|be given|be placed|be specified) (?:before|first)|precede)/i;

/** Whether the prose says, or the examples show, that `-ab` means `-a -b`. Undefined where neither tells. */
export function bundlingOf(prose: string, examples: string[][], options: Option[]): boolean | undefined {
  if (DOES_NOT_BUNDLE.test(prose)) return false;
  const owners = ownersOf(options);
  const isBundle = (word: string) => {
    const letters = /^-[A-Za-z]{2,}$/.test(word) && !owners.has(word) ? [...word.slice(1)] : [];
    const found = letters.map((letter) => owners.get(`-${letter}`));
    return new Set(letters).size > 1 && found.every((each, at) => each && (!each.value || at === letters.length - 1));
  };
  return BUNDLES.test(prose) || examples.some((words) => words.some(isBundle)) || undefined;
}

export const saysOptionsFirst = (prose: string) => OPTIONS_FIRST.test(prose);

/**
 * A synopsis such as `[input options] -i FILE [output options] OUT` has several places for options. Gives its place to
 * each option that the page marks with one kind alone: by `(input)` after its heading, or by the title of its list.
 */
export function withPlaces(options: Option[], items: Item[], slots: OptionSlot[]): Option[] {
  if (slots.length < 2) return options;
  const marks = new Map(
    items.map(({head, section, subsection}) => [
      /^[^\s,[=]*/.exec(head)?.[0],
      (/\(([^()]*)\)$/.exec(head)?.[1] ?? `${subsection || section}`).toLowerCase().split(/[^a-z]+/),
    ]),
  );
  return options.map((option) => {
    const words = option.flags.flatMap((flag) => marks.get(flag) ?? []);
    const [slot, another] = slots.filter(({kind}) => words.includes(kind));
    const isAnchor = slots.some(({place}) => typeof place === 'object' && option.flags.includes(place.before));
    return slot && !another && !isAnchor ? {...option, place: slot.place} : option;
  });
}
