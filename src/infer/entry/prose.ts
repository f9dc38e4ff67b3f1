import type {Option} from '../../spec/model.ts';

const MAX_DESCRIPTION = 110;
export const MAX_HELP = 1200;
const ANNOTATION =
  / ?(?:[[(](?:default|possible values|choices|env|alias(?:es)?)[: ][^\])]{0,200}[\])]|\[(?:required|string|number|array|boolean)\])/gi;
const SENTENCE_END = /\.(?<!\b(?:e\.g|i\.e|etc|vs|cf|resp)\.|\.\.)(?: (?![a-z]{1,2}\.)|$)/;

const REPEATABLE =
  /(?<!not |n't )(?:be (?:repeated|(?:used|given|specified|supplied|provided|passed) (?:multiple|several|many|more than once|repeatedly|twice|up to \w+ times))|\brepeatable|\brepeat (?:for|to|this)|\b(?:use|give|specif|pass)\w* (?:it |this option )?(?:twice|multiple times|more than once)|\bmultiple -[\w-]+ options|option is additive)/i;

/** A one-line description, and the whole text as help where it says more. */
export function describe(text: string): Pick<Option, 'description' | 'help'> {
  const whole = shorten(text.trim(), MAX_HELP).replace(/[ \t]{2,}/g, ' ');
  if (!whole) return {};
  const description = summarize(whole);
  if (!description) return {help: whole};
  return whole.length > description.length + 1 ? {description, help: whole} : {description};
}

/** The first sentence, cut to fit a row. */
export function summarize(text: string): string {
  const line = (text.slice(0, 4 * MAX_DESCRIPTION).split('\n', 1)[0] as string).replace(ANNOTATION, '');
  const end = line.includes('.') ? line.search(SENTENCE_END) : -1;
  let sentence = (end > 0 ? line.slice(0, end) : line).replace(/ {2,}/g, ' ').trim();
  const clause = sentence.length > MAX_DESCRIPTION ? sentence.indexOf('; ', 15) : -1;
  if (clause > 0) sentence = sentence.slice(0, clause);
  return shorten(sentence.replace(/[:;,]$/, ''), MAX_DESCRIPTION);
}

/** The default that the text states in so many words. */
export function readDefault(text: string): string | undefined {
  if (!/default/i.test(text)) return undefined;
  const marked =
    /[[(;,] ?default(?: is|s to| value:?| ?[:=])? ?("[^"]{0,80}"|\[[^\]]{0,80}\]|[^\s\])][^\]);\n]{0,60}?)(?:[\]);]|, )/i;
  const stated =
    /\bdefault(?:s to| (?:value )?is|:) (['"`‘“][^'"`’”]{1,60}['"`’”]|-?\d[\w.:]*\b|[^\s,;()]{1,60}(?=\.(?:\s|$)|$))/i;
  const found = (marked.exec(text) ?? stated.exec(text))?.[1]?.trim();
  if (!found) return undefined;
  const quoted = /^['"`‘“[](.*)['"`’”\]]$/.exec(found);
  if (quoted) return quoted[1] || undefined;
  if (/^\d+ [a-z]+$/.test(found)) return found;
  return /\s/.test(found) || /^(?:None|null|empty|unset)$/.test(found) ? undefined : found.replace(/\.$/, '');
}

/** Whether the text says that the option may be given again. */
export function saysRepeatable(text: string): boolean {
  return /repeat|multiple|times|once|twice|additive/i.test(text) && REPEATABLE.test(text);
}

function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const space = text.lastIndexOf(' ', limit - 1);
  return `${text.slice(0, space > limit / 2 ? space : limit - 1)}…`;
}
