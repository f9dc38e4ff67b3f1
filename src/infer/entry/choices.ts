import type {Choice, Field} from '../../spec/model.ts';
import {summarize} from './prose.ts';

const GENERATED = /[[(](?:possible values|choices): ([^\])]+?)(?:, (?:default|preset|env):|[\])])/;
const LEAD_IN =
  /\b(?:one of(?: the following)?|(?:values|options|choices|arguments|formats|modes|types|levels)(?: for \S+)? (?:are|include)|(?:valid|possible|allowed|supported|available|accepted) \w+(?=:)|(?:can|may|must|should) be(?: either| set to)?|either|is):? [[({]?|: [[({]?| [[(]/gi;
const ITEM =
  /(?:['"`‘“]([\w+.:/=-]+)['"`’”]|([A-Za-z\d](?:[\w+-]|\.(?=\w))*))(?: ?\([^()]{0,80}\)| \[default\])?(,? (?:or|and) |, ?| ?\| ?)?/y;
const TABLE_ROW = /\n(?:[-*•] ([\w+.-]+)(?=\n|$)|(?:[-*•] )?['"‘]?([a-z\d][\w+.-]*)['"’]?(?:: +| +[-–] +| {2,})(.*))/g;
/** What the prose lists for such values are units, parts or examples. */
const UNLISTABLE = /size|bytes|speed|^rate$|command|hashes|spec$|user|pid|url/i;
/** Further on, a list that nothing announces is seldom about the value. */
const LOOSE_REACH = 400;
const FILLER = /^(?:a|an|the|if|to|in|it|is|for|which|see|e\.g|i\.e|etc|or|and)$/;

/** The values that an option's prose lists. Only a parser's own listing is taken to be complete. */
export function readChoices(text: string, name = ''): Pick<Field, 'choices' | 'open'> | undefined {
  const generated = GENERATED.exec(text)?.[1];
  if (generated) return {choices: generated.split(/, ?/).map((item) => item.trim().replace(/^"(.*)"$/, '$1'))};
  if (UNLISTABLE.test(name)) return undefined;
  const table = text.includes('\n') ? readTable(text) : undefined;
  if (table) return text.includes('Possible values:\n- ') ? {choices: table} : {choices: table, open: true};
  const slashed = /\((\w+(?:\/\w+){2,})\)/.exec(text)?.[1];
  if (slashed) return {choices: slashed.split('/'), open: true};
  if (!/[,|]| or /.test(text)) return undefined;
  for (const lead of text.matchAll(LEAD_IN)) {
    const isExample = /(?:e\.g\.?|example|such as|like),?$/i.test(text.slice(Math.max(0, lead.index - 9), lead.index));
    const isFirm = /^(?:one of|valid|possible|allowed|supported|available|accepted|\w+s (?:for|are))/i.test(lead[0]);
    const choices =
      isExample || (!isFirm && lead.index > LOOSE_REACH)
        ? undefined
        : readList(text, lead.index + lead[0].length, isFirm);
    if (choices) return {choices, open: true};
  }
  return undefined;
}

/** `a, b (note), or c`, up to the end of its clause. Loose lead-ins need more signs that the words are values. */
function readList(text: string, start: number, isFirm: boolean): string[] | undefined {
  const items: string[] = [];
  let isMarked = false;
  let end = start;
  ITEM.lastIndex = start;
  for (let match = ITEM.exec(text); match; match = match[3] ? ITEM.exec(text) : null) {
    if (match[2] && (FILLER.test(match[2]) || (isMarked && items.length > 1 && text[ITEM.lastIndex] === ' '))) break;
    items.push((match[1] ?? match[2]) as string);
    isMarked ||= match[1] !== undefined || (match[3]?.includes('|') ?? false);
    end = ITEM.lastIndex;
  }
  const endsClause = /^(?:$|[.;)\]}\n]| [[(])/.test(text.slice(end, end + 2));
  const isList = isMarked ? items.length > 1 : endsClause && items.length > (isFirm ? 1 : 2);
  return isList ? [...new Set(items)] : undefined;
}

/** Lines such as `- fast: skips checks`, `fast  skips checks` or `'fast' - skips checks`. */
function readTable(text: string): Choice[] | undefined {
  const rows = [...text.matchAll(TABLE_ROW)];
  const choices = new Map(rows.map(([, bullet, term, about]) => [bullet ?? term ?? '', summarize(about ?? '')]));
  if (choices.size < 2) return undefined;
  return [...choices].map(([value, description]) => (description ? {value, description} : value));
}
