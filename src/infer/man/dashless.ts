// Options that do not start with a dash. A page lists many other words in the same way, so each kind needs evidence.
import type {Syntax} from '../../spec/model.ts';
import {plain} from '../roff/inline.ts';
import type {Item} from './items.ts';
import {isFlagItem, isOptionPlace, OPTION_SECTION} from './options.ts';

/** What a page shows of its tool besides its lists. */
export interface Usage {
  /** The forms of the synopsis, with their fonts. */
  usages: string[];
  /** The arguments of each example. */
  examples: string[][];
  /** The opening paragraphs. */
  prose: string;
}

const PLUS = /^\+(?:\|-)?(?:\[no-?\])?[A-Za-z[<]/;
const KEY = /^[a-z][a-z\d_-]*=\S+(?:, [a-z][a-z\d_-]*=\S+)*$/;
const TAKES_KEYS = /^.*[ =<](?:opt(?:ion)?s?|settings?|param(?:eter)?s?|key|\w+>?=<?\w+)\b|:\s*$/i;
const LETTER = /^[A-Za-z](?: [\w<[-]\S*)?$/;
const KEYWORD = /^[a-z][a-z\d_-]+(?: (?:[A-Z][A-Z\d_-]*|<[\w-]+>|[a-z]+))?(?: \(default\))?$/;
const NO_DASH =
  /\b(?:options?|letters?|flags?|keys?|modifiers?)\b[^.]{0,80}\b(?:without (?:a |the |any )?(?:leading )?|(?:no|not (?:be )?(?:used with|preceded by|take|need) a) (?:leading )?)(?:dash|hyphen)/i;
const MIN_LETTERS = 3;

/** Which of `items` are options with no dash, and how letters among them are written. */
export function findDashless(items: Item[], usage: Usage): {found: Set<Item>} & Pick<Syntax, 'bareLetters'> {
  const sections = new Map<string, Item[]>();
  for (const item of items.filter((each) => isOptionPlace(each) && !each.isTitle)) {
    if (!sections.has(item.section)) sections.set(item.section, []);
    sections.get(item.section)?.push(item);
  }
  const lists = [...sections].filter(([title]) => !/COMMANDS/i.test(title));
  const letters = bareLetters(lists, usage);
  const others = lists.flatMap(([title, list]) => [
    ...(OPTION_SECTION.test(title) || /^DESCRIPTION$/.test(title) ? list.filter(({head}) => PLUS.test(head)) : []),
    ...keys(title, list, usage),
    ...keywords(title, list, usage),
  ]);
  const found = new Set([...letters, ...others]);
  if (letters.length === 0) return {found};
  // With no operands, as for ps, no word can be anything but letters.
  const hasOperands = usage.usages.some((form) => /[A-Za-z]/.test(withoutOptions(plain(form))));
  return {found, bareLetters: hasOperands ? 'first' : 'anywhere'};
}

const withoutOptions = (form: string) =>
  form.replace(/^\S+|\[ ?(?:-[^\]]*|[\w ]*(?:option|flag|letter)s?[. ]*)\]/gi, '');

/** ps's `a`, `u` and `x`. The page must say that they take no dash, or show them written together. */
function bareLetters(lists: [string, Item[]][], {usages, examples, prose}: Usage): Item[] {
  const letters = lists
    .filter(([title, list]) => OPTION_SECTION.test(title) || /KEY|MODIFIER/i.test(title) || list.some(isFlagItem))
    .flatMap(([, list]) => list.filter(({head}) => LETTER.test(head)));
  if (letters.length < MIN_LETTERS) return [];
  const known = new Set(letters.map(({head}) => head.charAt(0)));
  const isRun = (word = '') => /^[A-Za-z]{2,}$/.test(word) && [...word].every((letter) => known.has(letter));
  const isShown = usages.some(
    (form) => / \[-\]\w/.test(plain(form)) || isRun(/^\S+ [[{]? ?(\w+)/.exec(plain(form))?.[1]),
  );
  return isShown || NO_DASH.test(prose) || examples.some(([first]) => isRun(first)) ? letters : [];
}

/** dd's `bs=BYTES`. Beside an option such as `-o OPTION`, such items are more often its values. */
function keys(title: string, list: Item[], {usages, examples}: Usage): Item[] {
  const found = list.filter(({head}) => KEY.test(head));
  if (found.length === 0) return [];
  const takesThem = (item: Item) =>
    isFlagItem(item) && TAKES_KEYS.test(`${item.head}\n${item.paragraphs.at(-1) ?? ''}`);
  const isOwnList = /^(?:OPTIONS|ARGUMENTS|PARAMETERS|SETTINGS|KEYS)$/.test(title) && !list.some(takesThem);
  const isPlace = isOwnList || /^(?:DESCRIPTION|OPERANDS)$/.test(title);
  const typed = examples.flatMap((words) => words.filter((_, at) => !words[at - 1]?.match(/^-\w$/)));
  const synopsis = usages.map(plain).join(' ');
  const isUsed = ({head}: Item) => {
    const key = head.slice(0, head.indexOf('=') + 1);
    return typed.some((word) => word.startsWith(key)) || synopsis.includes(`[${key}`) || synopsis.includes(` ${key}`);
  };
  const hasPlace = OPTION_SECTION.test(title) && /[[ ]<?(?:key|name|option|setting)>?=/i.test(synopsis);
  return hasPlace || found.some(isUsed) ? found : found.filter(({subsection}) => isPlace && !subsection);
}

/** ip's `dev NAME` and `up`. The synopsis must show one of the list as a word to type, or an example must use one. */
function keywords(title: string, list: Item[], {usages, examples}: Usage): Item[] {
  const isList = OPTION_SECTION.test(title) || /^(?:KEYWORDS|SETTINGS|MODIFIERS)$/.test(title);
  const synopsis = usages.join(' ');
  const placeholders = new Set(synopsis.match(/(?<=[\x03<])[\w-]+/g)?.map((word) => word.toLowerCase()));
  const shown = new Set(plain(synopsis).match(/[\w-]+/g));
  const nameOf = ({head}: Item) => head.split(' ', 1)[0] ?? '';
  const literal = new Set(plain(synopsis).match(/(?<=[[|] ?)[a-z][\w-]+(?= <|(?: [A-Z][A-Z_-]+))/g));
  const words = isList ? list.filter((item) => KEYWORD.test(item.head) && !placeholders.has(nameOf(item))) : [];
  // A word that the synopsis shows, but not as one to type, names an operand.
  const isBold = (name: string) => placeholders.size > 0 && synopsis.includes(`\x02${name}`);
  const isLiteral = (item: Item) => literal.has(nameOf(item)) || isBold(nameOf(item));
  const candidates = words.filter((item) => isLiteral(item) || !shown.has(nameOf(item)));
  const typed = new Set(examples.flatMap((each) => each.filter((_, at) => !each[at - 1]?.startsWith('-'))));
  const used = candidates.filter((item) => isLiteral(item) || typed.has(nameOf(item)));
  return used.length > 0 && !list.some(isFlagItem) ? candidates : used;
}
