import {MASK} from '../spec/field.ts';
import type {Field} from '../spec/model.ts';
import {isShortFlag} from '../spec/option.ts';
import {onceFor} from '../system/once-for.ts';
import {didYouMean} from '../text/suggest.ts';
import {fieldOf, type Item, lacksValue, type Token, valuesOf} from './draft.ts';
import {type FlagTable, flagTable, keyIn, startsWithDash} from './flag-table.ts';
import {isSecretName, maskAfterUser, maskSecrets} from './secret-shapes.ts';

// Which parts of a command are secret. The screen, the history and error messages all get their masks from here.

/** One of an item's values with `MASK` in place of each secret part. Undefined where it has none. */
export function maskedValue(item: Item, value: string): string | undefined {
  const field = fieldOf(item);
  if (field && isLogin(field)) return item.masks?.get(value) ?? maskAfterUser(value);
  if (field?.type === 'secret') return value.startsWith('pass:') ? maskSecrets(value) : MASK;
  const marked = item.masks?.get(value);
  if (marked !== undefined || item.kind !== 'option') return marked ?? maskSecrets(value);
  // A guessed spec may have missed it. A written one says `type: secret` where it means that.
  const isNamedSecret = field?.inferred && !field.type && !field.choices && item.option.flags.some(isSecretFlag);
  return isNamedSecret ? MASK : (maskSecrets(value) ?? (field?.inferred ? maskedLogin(item.flag, value) : undefined));
}

/** A value such as curl's `user:password`, of which only the second part is secret. */
const isLogin = ({name = ''}: Field) => /^\W*[\w/[\]]*(?:user|login)\w*\W*[:%]\W*pass/i.test(name);

const isSecretFlag = (flag: string) => startsWithDash(flag) && !isShortFlag(flag) && isSecretName(flag);

/** `-u bob:hunter2` to a tool that is not known to take a login there. `1000:1000` and `app:app` are owners. */
function maskedLogin(flag: string, value: string): string | undefined {
  const takesLogin = /^(?:-[uU]|--(?:proxy-)?(?:user|auth))$/.test(flag);
  return takesLogin && /^[\w.@\\/-]+[:%]/.test(value) && !/^\d+:\d+$|^(.+):\1$|:\/\//.test(value)
    ? maskAfterUser(value)
    : undefined;
}

export const holdsSecret = (item: Item) => valuesOf(item).some((value) => maskedValue(item, value) !== undefined);

/** Whether the whole of each value is secret. */
export function hasSecretType(item: Item): boolean {
  const field = fieldOf(item);
  return field?.type === 'secret' && !isLogin(field);
}

/** The words of a command for which there is no spec, with the secrets masked that their shapes give away. */
export function maskWords(words: readonly string[]): string[] {
  const tokens = words.map((text): Token => ({text, role: 'tail'}));
  return maskUnread(tokens, flagTable([{name: ''}])).map(({text, masked}) => masked ?? text);
}

/** Masks the secrets in words that were not read as options or operands: free words and the tail. */
export function maskUnread(tokens: Token[], table: FlagTable): Token[] {
  let secretFollows = false;
  return tokens.map((token, index) => {
    const {text, role, item} = token;
    const isUnread = role === 'free' || role === 'tail';
    if (secretFollows && (isUnread || role === 'operand')) {
      secretFollows = false;
      return {...token, masked: MASK};
    }
    const start = isUnread ? secretStart(text, table) : undefined;
    const awaitsValue = item?.kind === 'option' && hasSecretType(item) && lacksValue(item);
    secretFollows = awaitsValue || (start === text.length && !text.endsWith('='));
    if (start !== undefined && start < text.length) return {...token, masked: text.slice(0, start) + MASK};
    if (token.masked !== undefined || !(isUnread || role === 'operand')) return token;
    const masked = maskedAfter(tokens[index - 1], text, table) ?? (isUnread ? maskedUnread(text) : undefined);
    return masked === undefined ? token : {...token, masked};
  });
}

/** With a login that is attached to its flag: `-ubob:hunter2`, `--user=bob:hunter2`. */
function maskedUnread(text: string): string | undefined {
  const [, flag = '', joiner = '', value = ''] = /^(--[\w-]+(?==)|-\w)(=?)(.+)$/s.exec(text) ?? [];
  const login = maskedLogin(flag, value);
  return login === undefined ? maskSecrets(text) : flag + joiner + login;
}

/** A word that may be the value of the flag before it, which was not read with a value. */
function maskedAfter(previous: Token | undefined, text: string, {options}: FlagTable): string | undefined {
  if (!previous || previous.role === 'flag' || previous.role === 'value' || !startsWithDash(previous.text))
    return undefined;
  const option = options.get(previous.text);
  if (option?.value && isLogin(option.value)) return maskAfterUser(text);
  if (!option && isSecretFlag(previous.text) && !startsWithDash(text)) return MASK;
  return maskedLogin(previous.text, text);
}

const secretFlags = onceFor(({options}: FlagTable) =>
  [...options]
    .filter(([flag, {value, negation}]) => value?.type === 'secret' && !isLogin(value) && flag !== negation)
    .map(([flag]) => flag),
);

/**
 * Where a secret starts in a word that was not read as options: the tail's `--token=x`, a misspelt `--tokn=x`, or
 * `-Qtx` with an unknown letter. At the word's length, the secret is the next word.
 */
function secretStart(text: string, table: FlagTable): number | undefined {
  const flags = secretFlags(table);
  if (flags.length === 0) return undefined;
  const key = keyIn(text, table);
  if (key) return flags.includes(key) ? key.length : undefined;
  if (!startsWithDash(text) || text === '--') return undefined;
  const [name = ''] = text.split('=', 1);
  const long = flags.filter((flag) => !isShortFlag(flag));
  const resembles = !isShortFlag(name) && (long.some((flag) => flag.startsWith(name)) || didYouMean(name, long) !== '');
  if (table.options.has(name) ? flags.includes(name) : resembles) return Math.min(name.length + 1, text.length);
  if (text.startsWith('--') || table.options.has(text)) return undefined;

  const letters = text.slice(1, table.syntax.bundling === false ? 2 : undefined).split('');
  const at = letters.findIndex((letter) => table.options.get(`-${letter}`)?.value);
  return flags.includes(`-${letters[at]}`) ? at + 2 : undefined;
}
