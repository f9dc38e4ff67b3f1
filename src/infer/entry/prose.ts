import type {Option} from '../../spec/model.ts';

/** A description longer than this loses its asides. */
const ROW_DESCRIPTION = 64;
const MAX_DESCRIPTION = 110;
const MIN_CLAUSE = 20;
export const MAX_HELP = 1200;
const ANNOTATION =
  / ?(?:[[(](?:default|possible values|choices|env|alias(?:es)?)[: ][^\])]{0,200}[\])]|\[(?:required|string|number|array|boolean)\])/gi;
const SENTENCE_END = /\.(?<! \.|\b(?:e\.g|i\.e|etc|vs|cf|resp)\.|\.\.)(?: (?![a-z]{1,2}\.)|$)|(?<=[a-z]{2})! (?=[A-Z])/;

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

/** Words that open many descriptions and say nothing, where a row has room for few. */
const EMPTY_OPENING =
  /^(?:(?:This (?:option|flag|switch)|(?:If|When) (?:specified|given|set|used|present),(?: this (?:option|flag))?) (?:will |is used to )?(?!(?:is|was|has|can|may|must|should|only|does|and|or|also|the|an?|any|all|no|it|then)\b)|(?:This (?:option|flag) )?[Tt]ells? (?:the command|[a-z][\w-]*) to |Use this (?:option|flag) to )/;
/** What follows one of these only adds to a clause that is complete without it. */
const ADDITION =
  /; |, (?:but|which|so|since|because|unless|though|although|while|as|even|except|rather|instead|such as|e\.g|i\.e|for example|where|including|thus|otherwise|similar|like)\b(?![^;]*, (?:is|are|will|may|can) )| -{1,2} (?!.* -{1,2} )| ?— ?(?!.*—)/g;
const ASIDE = / \((?:[^()]|\([^()]*\))*\)(?!\w)| \[or [^\]]*\]/g;
/** A clause may also end before one of these, at more loss of meaning. */
const WEAK_END =
  /: |,? (?:and (?:then|also|[a-z]+s? (?:the|an?|it|them|all))|but|so that|even|when|if|unless|instead of|rather than|in order to|by [a-z]+ing|without|using|while|before|after) |, (?:[a-z]+ing|with|then) /g;
const CONDITION = /^(?:if|when|while|unless|with|without|for|in|on|by|after|before|instead|normally|usually|as)\b/i;
const LOOSE_END = /(?:[,;]? (?:as in|as follows|such as|for example|e\.g\.?|i\.e\.?))?[:;,]?$/;

/** The first sentence, cut at the end of a clause where it is too long for a row. */
export function summarize(text: string): string {
  const line = (text.slice(0, 4 * MAX_DESCRIPTION).split('\n', 1)[0] as string).replace(ANNOTATION, '');
  const end = line.includes('.') ? line.search(SENTENCE_END) : -1;
  const whole = (end > 0 ? line.slice(0, end) : line).replace(/ {2,}/g, ' ').trim();
  const opening = EMPTY_OPENING.exec(whole)?.[0].length ?? 0;
  let sentence = opening > 0 ? whole.charAt(opening).toUpperCase() + whole.slice(opening + 1) : whole;
  if (sentence.length > ROW_DESCRIPTION) sentence = sentence.replace(ASIDE, '');
  if (sentence.length > ROW_DESCRIPTION) sentence = sentence.slice(0, clauseEnds(sentence, ADDITION)[0]);
  if (sentence.length > MAX_DESCRIPTION) sentence = sentence.slice(0, clauseEnds(sentence, WEAK_END).at(-1));
  return shorten(sentence.replace(LOOSE_END, ''), MAX_DESCRIPTION);
}

/** Where `joints` stand outside brackets and quotes, after the sentence has had room to say something. */
function clauseEnds(sentence: string, joints: RegExp): number[] {
  // An opening condition is no clause by itself.
  const start = MIN_CLAUSE + (CONDITION.test(sentence) ? Math.max(0, sentence.indexOf(', ')) : 0);
  return [...sentence.slice(0, MAX_DESCRIPTION).matchAll(joints)]
    .map(({index}) => index)
    .filter(
      (at) =>
        at >= start &&
        !/\([^)]*$|^[^"]*"[^"]*$|\b(?:the|an?|of|to|is|are|be|and|or|that|only|not|even|than|between \S+)$/.test(
          sentence.slice(0, at),
        ),
    );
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

const ENDS_OPTIONS =
  /(?<!not )(?:terminates|ends|stops) (?:the )?(?:option (?:list|processing|parsing)|(?:list|processing|parsing) of options)|no (?:further|more) options are (?:read|processed|parsed|recogni[sz]ed)|(?:all |any )?(?:remaining|following|subsequent|later) (?:arguments|words|options)(?: after [\w -]{1,30}?)? (?:are|will be) (?:passed|handed|given) (?:on |unchanged |as arguments )?to\b|everything after [\w -]{1,30}? is (?:passed|handed|given)/i;

/** Whether the text says that the tool reads no options after this one, as for Python's `-m`. */
export const saysEndsOptions = (text: string) => ENDS_OPTIONS.test(text.slice(0, 400));

/** The sentences of one paragraph, without their full stops. */
export const sentencesOf = (text: string) => text.split(SENTENCE_END).filter(Boolean);

function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const space = text.lastIndexOf(' ', limit - 1);
  return `${text.slice(0, space > limit / 2 ? space : limit - 1)}…`;
}
