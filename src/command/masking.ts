import {MASK} from '../spec/field.ts';
import type {Field} from '../spec/model.ts';
import {isShortFlag, preferredFlag} from '../spec/option.ts';
import {hasKnownParser} from '../spec/subcommand.ts';
import {onceFor} from '../system/once-for.ts';
import {didYouMean} from '../text/suggest.ts';
import {fieldOf, type Item, lacksValue, type Token, valuesOf} from './draft.ts';
import {type FlagTable, keyIn, startsWithDash} from './flag-table.ts';
import {isSecretName, maskAfterUser, maskSecrets} from './secret-shapes.ts';

// Which parts of a command are secret. The screen, the history and error messages all get their masks from here.

/** One of an item's values with `MASK` in place of each secret part. Undefined where it has none. */
export function maskedValue(item: Item, value: string): string | undefined {
  const field = fieldOf(item);
  if (field && isLogin(field)) return item.masks?.get(value) ?? maskAfterUser(value);
  if (item.kind === 'option' && !item.masks && namesSource(item.flag, value)) return undefined;
  if (field?.type === 'secret') return maskedPassPhrase(value);
  const marked = item.masks?.get(value);
  if (marked !== undefined || item.kind !== 'option') return marked ?? maskSecrets(value);
  // A guessed spec may have missed it. A written one says `type: secret` where it means that.
  const isNamedSecret = field?.inferred && !field.type && !field.choices && item.option.flags.some(isSecretFlag);
  if (isNamedSecret) return maskedPassPhrase(value);
  const cookie = maskedCookie(preferredFlag(item.option), value);
  return cookie ?? maskSecrets(value) ?? (field?.inferred ? maskedLogin(item.flag, value) : undefined);
}

/** Without a `=`, the value names a file of cookies. */
const maskedCookie = (flag: string, value: string) =>
  flag === '--cookie' && value.includes('=') ? value.replace(/=.*/s, `=${MASK}`) : undefined;

const maskedPassPhrase = (value: string) => (value.startsWith('pass:') ? `pass:${MASK}` : MASK);

/** `-passin env:NAME` says where the secret is, in OpenSSL's notation. An encoder's `-pass 1` is no secret either. */
const namesSource = (flag: string, value: string) =>
  /^-pass/.test(flag) && /^(?:(?:env|file|fd):.|stdin$|\d$)/.test(value);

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

/** Masks the secrets in words that were not read as options or operands: free words and the tail. */
export function maskUnread(tokens: Token[], table: FlagTable, commands: readonly string[] = []): Token[] {
  const setsSomething = commands.some((name) => SETS_SOMETHING.test(name));
  let secretFollows = false;
  const verb = tokens.findIndex(({text}) => SETS_SOMETHING.test(text));
  const earliestName = setsSomething ? 0 : verb < 0 ? Infinity : verb + 1;
  return tokens.map((token, index) => {
    const {text, role, item} = token;
    const isUnread = role === 'free' || role === 'tail';
    if (secretFollows && (isUnread || role === 'operand')) {
      secretFollows = false;
      return namesSource(tokens[index - 1]?.text ?? '', text) ? token : {...token, masked: maskedPassPhrase(text)};
    }
    const start = isUnread ? secretStart(text, table) : undefined;
    const awaitsValue = item?.kind === 'option' && hasSecretType(item) && lacksValue(item);
    // An optional value is never the next word: `mysql -p app` asks for the password.
    const {optional, nextWord} = (start !== undefined && table.options.get(text)?.value) || {};
    secretFollows = awaitsValue || (start === text.length && !text.endsWith('=') && (!optional || Boolean(nextWord)));
    if (start !== undefined && start < text.length) return {...token, masked: text.slice(0, start) + MASK};
    if (token.masked !== undefined || !(isUnread || role === 'operand')) return token;
    if (index > earliestName && isSecretSetting(tokens[index - 1]?.text) && !startsWithDash(text)) {
      return {...token, masked: MASK};
    }
    const masked =
      maskedAfter(tokens[index - 1], text, table) ??
      maskedBesideUser(tokens, index, table) ??
      (isUnread ? maskedUnread(text) : undefined);
    return masked === undefined ? token : {...token, masked};
  });
}

/** `-u bob`, `-uroot` or `--user=bob`, though not the switch in `sort -u -p`. */
function namesUser({text, role}: Token, next: Token | undefined): boolean {
  if (role === 'operand' || text[0] !== '-') return false;
  return /^(?:-[uU]|--user(?:name)?)$/.test(text)
    ? /^\w[\w.@-]*$/.test(next?.text ?? '')
    : /^(?:-u\w{3,}|--user(?:name)?=.+)$/.test(text);
}

/** Further from the user's name than this, a `-p` is taken to have nothing to do with it. */
const MOST_WORDS_FROM_USER = 12;

/** Whether only flags and their values part `tokens[at]` from a user's name. In `-u app mkdir -p x` a command does. */
function isBesideUser(tokens: Token[], at: number): boolean {
  const isFlag = (index: number) => startsWithDash(tokens[index]?.text ?? '');
  return [-1, 1].some((step) => {
    for (let index = at + step; Math.abs(index - at) <= MOST_WORDS_FROM_USER; index += step) {
      const token = tokens[index];
      if (!token || !(isFlag(index) || isFlag(index - 1))) return false;
      if (namesUser(token, tokens[index + 1])) return true;
    }
    return false;
  });
}

/** Beside a user's name, a `-p` that the spec lacks most often gives the password, unless it gives a port or a path. */
function maskedBesideUser(tokens: Token[], at: number, {options}: FlagTable): string | undefined {
  const [previous, {text, role}] = [tokens[at - 1], tokens[at] as Token];
  const isApart = /^-[pP]$/.test(previous?.text ?? '') && !startsWithDash(text);
  const [flag, value] = isApart ? [previous?.text ?? '', text] : [text.slice(0, 2), text.slice(2)];
  const isUnknown = (isApart || (flag === '-p' && role !== 'operand')) && !options.has(flag);
  if (!isUnknown || !isBesideUser(tokens, at)) return undefined;
  // Letters alone after the flag may be the rest of a longer one, such as `-print`.
  const mayBePassword = !/^[\d:.,-]*(?:\/\w+)?$|^[./~]/.test(value) && (isApart || /[^a-z-]/.test(value));
  return mayBePassword ? text.slice(0, -value.length) + MASK : undefined;
}

/** With a login that is attached to its flag: `-ubob:hunter2`, `--user=bob:hunter2`. */
function maskedUnread(text: string): string | undefined {
  const [, flag = '', joiner = '', value = ''] = /^(--[\w-]+(?==)|-\w)(=?)(.+)$/s.exec(text) ?? [];
  const login = maskedLogin(flag, value);
  return login === undefined ? maskSecrets(text) : flag + joiner + login;
}

const SETS_SOMETHING = /^(?:config|configure|set|modify|connect)$/;

/** The name in `git config github.token VALUE`. It counts only after such a verb: `cat my_secret other` names files. */
const isSecretSetting = (text = '') => /^[^-\s=][^\s=]*$/.test(text) && text !== 'secret' && isSecretName(text);

/** A word that may be the value of the flag before it, which was not read with a value. */
function maskedAfter(previous: Token | undefined, text: string, {options, syntax}: FlagTable): string | undefined {
  if (!previous || previous.role === 'value' || !startsWithDash(previous.text)) return undefined;
  const option = options.get(previous.text);
  // The page of a tool with a parser of its own may not show the value: keytool's `-storepass`.
  const mayTakeValue =
    !option || (option.inferred && !option.value && !/^--/.test(previous.text) && !hasKnownParser(syntax));
  if (namesSource(previous.text, text)) return undefined;
  if (mayTakeValue && isSecretFlag(previous.text) && !startsWithDash(text)) return maskedPassPhrase(text);
  if (previous.role === 'flag') return undefined;
  if (option?.value && isLogin(option.value)) return maskAfterUser(text);
  return maskedLogin(previous.text, text) ?? maskedCookie(option ? preferredFlag(option) : previous.text, text);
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
