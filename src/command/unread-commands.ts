import {type Facts, factsOf} from '../spec/facts.ts';
import {isRun, MASK} from '../spec/field.ts';
import {readByFacts} from './by-facts.ts';
import {fieldOf, type Item, type Token, valuesOf} from './draft.ts';
import {flagTable} from './flag-table.ts';
import type {Level} from './levels.ts';
import {maskedValue, maskUnread} from './masking.ts';
import {readsOptionsAnywhere} from './placement.ts';
import {isStandIn, maskSecrets, maskSecretsInScript, secretParts} from './secret-shapes.ts';

// The secrets of a command that was not read with a spec: one in a menu, in the tail, after a wrapper that is not known
// as one, or later in a script, such as the mysql of `ssh host 'cd /app && mysql -pSECRET'`. They are found by their
// shapes and by the facts about the tools that the words name.

/** Each word costs a look-up, and a command's name comes early. */
const MOST_WORDS = 200;

/** A shell's word, or an operator that ends a command. It is looser than the shell, which is enough for masking. */
const SHELL_WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\;&|<>()])+|[;&|\n)]+/gs;
const OPERATOR = /^[;&|\n)]+$/;

/** One level's tokens, with the secrets masked that its own spec does not show. */
export function maskUnreadCommands(tokens: Token[], level?: Level): Token[] {
  const first = tokens.slice(0, MOST_WORDS);
  // Where options may follow operands, a flag after a tool's name is still this tool's: `cp mysql -pv copy`.
  const ownsFlags = !level || readsOptionsAnywhere(level.chain);
  const isOpen = ({role, item, parts, text}: Token) =>
    !item?.masks && !item?.inner && !parts && (!ownsFlags || (role !== 'flag' && role !== 'value') || /\s/.test(text));
  const mayHoldCommand = (token: Token) =>
    isOpen(token) && (token.role === 'tail' || /\s/.test(token.text) || factsNamed(token.text));
  if (!first.some(mayHoldCommand)) return tokens;

  const names = level?.chain.map(({name}) => name) ?? [];
  const secrets = secretsByFacts([...names, ...first.map(({text}) => text)]).slice(names.length);
  return tokens.map((token, at) => {
    if (at >= MOST_WORDS || !isOpen(token)) return token;
    const {text, item, role} = token;
    const isScript = item && role !== 'flag' && fieldOf(item)?.runs === 'shell' && /\s/.test(text);
    const masked = isScript ? maskedScript(text) : withoutSecrets(token.masked ?? text, secrets[at], text);
    return {...token, masked: masked === text ? undefined : masked};
  });
}

/** The words of a command for which there is no spec, with their secrets masked. */
export function maskWords(words: readonly string[]): string[] {
  const secrets = secretsByFacts(words.slice(0, MOST_WORDS));
  const tokens = words.map((text): Token => ({text, role: 'tail'}));
  // A flag that the facts list is not guessed at.
  const options = factsNamed(words[0] ?? '')?.options?.map(({flags}) => ({flags}));
  return maskUnread(tokens, flagTable([{name: '', options}])).map(({text, masked = text}, at) =>
    withoutSecrets(masked, secrets[at], text),
  );
}

/** Text for a shell, with its secrets masked. */
export function maskedScript(script: string): string {
  const secrets = secretsOfScript(script, (words) => maskWords(words).map((masked, at) => partsOf(words[at], masked)));
  return maskSecretsInScript(replaceSecrets(script, secrets));
}

/** For each word, its secret parts. */
type Secrets = string[][];

const partsOf = (text = '', masked = text) => (masked === text ? [] : secretParts(text, masked));

/** `find` is given the words of each command in turn. */
function secretsOfScript(script: string, find: (words: string[]) => Secrets): Secrets {
  const commands: string[][] = [[]];
  for (const word of script.match(SHELL_WORD) ?? []) {
    if (OPERATOR.test(word)) commands.push([word], []);
    else commands.at(-1)?.push(word.replace(/'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs, '$1$2$3'));
  }
  return commands.flatMap(find).map((parts) => parts.filter((part) => !isStandIn(part)));
}

function replaceSecrets(script: string, secrets: Secrets): string {
  let next = 0;
  return script.replace(SHELL_WORD, (word) => withoutSecrets(word, secrets[next++]));
}

/** A word with a space may be a script, as in `tmux new 'mysql -pSECRET'`. */
function secretsByFacts(words: readonly string[]): Secrets {
  const secrets: Secrets = words.map((word) => {
    const script = word.replace(/^--[\w-]+=/, '');
    return /\s/.test(script) && !OPERATOR.test(script) ? secretsOfScript(script, secretsByFacts).flat() : [];
  });
  // Any word may start a command, unless the facts about a tool before it say what else it is.
  const taken = new Set<number>();
  for (const [start, name] of words.entries()) {
    const facts = taken.has(start) ? undefined : factsNamed(name);
    if (!facts) continue;
    // A shell that joins the words, as ssh's does, ends the command at an operator.
    const end = words.findIndex((word, at) => at > start && OPERATOR.test(word));
    const args = words.slice(start + 1, end < 0 ? undefined : end);
    const items = readByFacts(facts, args);
    const knowsCommands = [...(facts.operands ?? []), ...(facts.options ?? []).map(({value}) => value)].some(isRun);
    for (const [offset, item] of items.entries()) {
      if (knowsCommands && !isRun(item && fieldOf(item))) taken.add(start + 1 + offset);
      if (item) secrets[start + 1 + offset]?.push(...secretsOfWord(args[offset] ?? '', item));
    }
  }
  return secrets;
}

/** `/var/lib/mysql` is a folder, and `/usr/bin/mysql` the tool. */
const factsNamed = (word: string): Facts | undefined =>
  /^(?:\.\/|[\w./-]*bin\/)?\w[\w.+-]{0,30}$/.test(word) ? factsOf(word) : undefined;

/** What the facts add to the shapes: a value that is secret, or a login. */
function secretsOfWord(word: string, item: Item): string[] {
  const value = valuesOf(item).find((each) => each && word.endsWith(each));
  // A value that stands apart may also be the end of its flag's word.
  if (!value || (item.kind === 'option' && item.joiner === undefined && word !== value)) return [];
  const masked = maskedValue(item, value);
  return masked === maskSecrets(value) ? [] : partsOf(value, masked);
}

/**
 * Quotes stay where they are, so that a secret which is filled in again is quoted as before. `whole` is the word before
 * any of it was masked.
 */
function withoutSecrets(word: string, secrets: string[] = [], whole = word): string {
  return [...new Set(secrets)].reduceRight((text, secret) => {
    const at = text.lastIndexOf(secret);
    if (at >= 0) return text.slice(0, at) + MASK + text.slice(at + secret.length);
    // Either it is masked already, or quotes stand inside it.
    return whole.includes(secret) ? text : MASK;
  }, word);
}
