import {NAME, namesIn, parseTemplate} from '../template.ts';

/** Another language's use of a word in braces. Each part that is given has to match. */
interface Notation {
  owner: string;
  name?: RegExp;
  /** The text up to the opening brace. */
  before?: RegExp;
  /** The text from the closing brace on. */
  after?: RegExp;
}

const NOTATIONS: Notation[] = [
  {owner: 'an awk statement', name: /^(?:print|next|nextfile|getline|exit)$/, before: /awk\b/},
  {owner: 'a sed command', name: /^[dDpPqQnN]$/, before: /\bsed\b.*['"\s/\d$!]$/s, after: /^['";]/},
  {
    owner: 'a part of a jq or awk program',
    before: /\b(?:[jy]q|[gm]?awk)\b[^'|]*'(?:[^']*[|(,]\s*)?$/,
    after: /^\s*['|),]/,
  },
  {owner: "a field of the tool's own format", before: /%$/, after: /^(?!%['"])/},
  {owner: 'a part of a git revision', name: /^(?:u|upstream|push|yesterday|now)$/, before: /(?:^|[^}])@$/},
  {owner: 'a part of a git revision', name: /^(?:commit|tree|tag|blob|object)$/, before: /[^\s'"]\^$/},
  {owner: 'a tmux or Ruby format', before: /\b(?:tmux|ruby)\b.*#$/s},
  {owner: 'a key of a Perl hash', before: /\bperl\b.*(?:\$\w+|->)$/s},
  {owner: 'a part of a regular expression', before: /\\[pPxNgk]$/},
  {owner: 'a field of a Python f-string', before: /\bpython.*\bf\\?["'][^"']*$/s},
  {owner: 'the text that xargs replaces', before: /\b(?:xargs|parallel)\b.*\s-I\s?['"]?$/s},
  {owner: 'a part of a JSONPath template', name: /^end$/, before: /\{range\b/},
];

const CONTEXT = 300;
const PLACEHOLDER = new RegExp(`\\{(${NAME})\\}`, 'g');

/** A message for each name in `text` that nothing defines and that reads as the tool's own syntax. */
export function doubtfulPlaceholders(text: string, isDefined: (name: string) => boolean): string[] {
  const messages = new Map<string, string>();
  const names = new Set(namesIn(parseTemplate(text)));
  for (const {0: whole, 1: name = '', index} of text.matchAll(PLACEHOLDER)) {
    if (isDefined(name) || !names.has(name)) continue;
    const around = {
      name,
      before: text.slice(Math.max(0, index - CONTEXT), index),
      after: text.slice(index + whole.length),
    };
    const notation = NOTATIONS.find((each) =>
      (['name', 'before', 'after'] as const).every((part) => each[part]?.test(around[part]) ?? true),
    );
    if (!notation) continue;
    messages.set(
      name,
      `${whole} is a placeholder, but looks like ${notation.owner}. Write \\${whole} to keep it as text, or list ${name} under "ask".`,
    );
  }
  return [...messages.values()];
}
