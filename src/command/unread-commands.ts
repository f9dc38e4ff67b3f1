import {factsOf} from '../spec/facts.ts';
import {MASK} from '../spec/field.ts';
import {readByFacts} from './by-facts.ts';
import {fieldOf, type Token, valuesOf} from './draft.ts';
import {maskedValue} from './masking.ts';
import {maskSecrets, secretParts} from './secret-shapes.ts';

// The secrets of a command that got no rows of its own: one in the tail, or a later one of a script, such as the mysql
// of `ssh host 'cd /app && mysql -pSECRET'`. Any word that names a tool with facts is taken for the start of one.

/** Each word costs a look-up, and a command's name comes early. */
const MOST_WORDS = 200;

/** A shell's word, or an operator that ends a command. It is looser than the shell, which is enough for masking. */
const SHELL_WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\;&|<>()])+|[;&|\n)]+/gs;

/** Masks the words that the tool runs. With `tailRuns`, the tail is among them. */
export function maskUnreadCommands(tokens: Token[], tailRuns = false): Token[] {
  const isRun = ({role, item, parts}: Token) => {
    const runs = item && role !== 'flag' && !item.masks && !parts ? fieldOf(item)?.runs : undefined;
    return role === 'tail' ? tailRuns : runs === 'command' || runs === 'shell';
  };
  const run = tokens.filter(isRun).slice(0, MOST_WORDS);
  if (run.length === 0) return tokens;
  const isScript = ({item, text}: Token) => (item ? fieldOf(item)?.runs === 'shell' : text.includes(' '));
  const masked = maskedTexts(run.map((token) => ({text: token.text, isScript: isScript(token)})));
  const masks = new Map(run.map((token, at) => [token, masked[at]]));
  return tokens.map((token) => (masks.get(token) === undefined ? token : {...token, masked: masks.get(token)}));
}

/** Text for a shell, with its secrets masked. */
export const maskedScript = (text: string) => maskedTexts([{text, isScript: true}])[0] ?? maskSecrets(text) ?? text;

/** For each text in which a tool's facts show a secret, its masked form. */
function maskedTexts(texts: {text: string; isScript: boolean}[]): (string | undefined)[] {
  const typed = texts.map(({text, isScript}) => (isScript ? (text.match(SHELL_WORD) ?? []) : [text]));
  const words = texts.flatMap(({isScript}, at) => (typed[at] ?? []).map((word) => (isScript ? unquoted(word) : word)));
  const secrets = secretsIn(words.slice(0, MOST_WORDS));
  let next = 0;
  return texts.map(({text, isScript}) => {
    const hide = (word: string) => withoutSecrets(word, secrets.get(next++));
    const masked = isScript ? text.replace(SHELL_WORD, hide) : hide(text);
    return masked === text ? undefined : (maskSecrets(masked) ?? masked);
  });
}

const unquoted = (word: string) => word.replace(/'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs, '$1$2$3');

/** The secret parts of each word, by its index. */
function secretsIn(words: string[]): Map<number, string[]> {
  const secrets = new Map<number, string[]>();
  for (const [start, name] of words.entries()) {
    const facts = /^[\w./][\w./-]*$/.test(name) ? factsOf(name) : undefined;
    if (!facts) continue;
    const end = words.findIndex((word, at) => at > start && /^[;&|\n)]+$/.test(word));
    const args = words.slice(start + 1, end < 0 ? undefined : end);
    for (const [offset, item] of readByFacts(facts, args).entries()) {
      const word = args[offset] ?? '';
      const value = item && valuesOf(item).find((each) => each && word.endsWith(each));
      // A value that stands apart may also be the end of its flag's word.
      const isFlag = item?.kind === 'option' && item.joiner === undefined && word !== value;
      const masked = item && value && !isFlag ? maskedValue(item, value) : undefined;
      if (value && masked) secrets.set(start + 1 + offset, secretParts(value, masked));
    }
  }
  return secrets;
}

/** Quotes stay where they are, so that a secret which is filled in again is quoted as before. */
function withoutSecrets(word: string, secrets: string[] = []): string {
  return secrets.reduce((text, secret) => {
    const at = text.lastIndexOf(secret);
    return at < 0 ? MASK : text.slice(0, at) + MASK + text.slice(at + secret.length);
  }, word);
}
