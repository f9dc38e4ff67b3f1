import {MASK} from '../spec/field.ts';
import type {Operand, Option, Spec} from '../spec/model.ts';
import {
  type Draft,
  type InnerCommand,
  type Item,
  isLive,
  type OptionItem,
  optionItems,
  type Role,
  type Token,
  valuesOf,
} from './draft.ts';
import {flagTable} from './flag-table.ts';
import {guardOperands} from './guard-operands.ts';
import {levelsOf} from './levels.ts';
import {writtenToken} from './line.ts';
import {hasSecretType, holdsSecret, maskedValue, maskUnread} from './masking.ts';
import {isBundled} from './placement.ts';
import {maskedScript, maskUnreadCommands} from './unread-commands.ts';

export type Owner = Option | Operand | 'free' | 'command';

export function ownerOf(item: Item | undefined): Owner | undefined {
  if (item?.kind === 'option') return item.option;
  if (item?.kind === 'operand') return item.operand;
  return item?.kind === 'separator' ? undefined : item?.kind;
}

/** Whether a token is one of the words of a row. */
export const belongsTo = ({item, parts}: Token, owner: unknown): boolean =>
  ownerOf(item) === owner || (parts?.some((part) => belongsTo(part, owner)) ?? false);

/** The arguments for a draft. The preview and the child both get theirs from here. */
export function tokensOf(spec: Spec, draft: Draft, tail: readonly string[] = []): Token[] {
  const own = ownTokens(spec, draft, tail);
  if (!draft.some(({inner}) => inner)) return own;
  // After `sudo mysql`, only mysql's spec knows which words of the tail are secret.
  const last = own.at(-tail.length - 1);
  const takesTail = last?.role === 'operand' && last.item?.inner && typeof last.item.inner.shell !== 'object';
  return own.slice(0, takesTail ? own.length - tail.length : undefined).flatMap((token) => {
    const {item, role} = token;
    return item?.inner && role !== 'flag' ? innerTokens(item, takesTail && token === last ? tail : []) : token;
  });
}

/** The words that the command in `item` is to the tool around it. */
export function innerTokens(item: Item, tail: readonly string[] = []): Token[] {
  const {tool, spec, draft, shell} = item.inner as InnerCommand;
  const tokens: Token[] = [{...tool, role: 'command', item}, ...tokensOf(spec, draft, tail)];
  if (!shell) return tokens;
  const typed = new Map(item.source?.map((word) => [word.text, word.typed]));
  const quoted = tokens.map((token): Token => {
    if (token.role === 'tail') return token;
    const text = writtenToken(token, {dialect: 'sh'});
    const masked = token.masked && writtenToken(token, {dialect: 'sh', masked: true});
    return {...token, text, typed: typed.get(text), live: undefined, masked};
  });
  if (shell === 'words') return quoted;
  const {before, after} = shell;
  const text = before + quoted.map((token) => token.text).join(' ') + after;
  const words = quoted.map((token) => token.masked ?? token.text).join(' ');
  const masked = maskedScript(before) + words + maskedScript(after);
  const role = item.kind === 'option' ? 'value' : 'operand';
  return [{text, typed: typed.get(text), role, item, parts: quoted, masked: masked === text ? undefined : masked}];
}

/** The values of a row's items as the tool gets them, with all the words of a command inside. */
export const valueTokens = (items: Draft | Item) => maskUnreadCommands([items].flat().flatMap(itemValueTokens));

function itemValueTokens(item: Item): Token[] {
  if (item.inner) return innerTokens(item);
  const words = new Map(item.source?.map((word) => [word.text, word]));
  return valuesOf(item).map((text) => {
    const word = words.get(text) ?? {live: isLive(item)};
    return {...word, text, role: 'value', item, masked: maskedValue(item, text)};
  });
}

/** As `tokensOf`, but a command inside is only its program's name. */
export function ownTokens(spec: Spec, draft: Draft, tail: readonly string[] = []): Token[] {
  return levelsOf(spec, draft).flatMap((level) => {
    const entered = draft[level.end];
    const own = wordGroups(guardOperands(draft, level)).flatMap(groupTokens);
    const rest = entered ? itemTokens(entered) : tail.map((text): Token => ({text, role: 'tail'}));
    const tokens = maskUnread(
      own.concat(rest),
      flagTable(level.chain),
      level.chain.map(({name}) => name),
    );
    return maskUnreadCommands(tokens, level);
  });
}

/** Each item alone, but the options of a bundle together. */
export function wordGroups(items: Draft): Item[][] {
  const groups: Item[][] = [];
  for (const [index, item] of items.entries()) {
    if (isBundled(items[index - 1], item)) groups.at(-1)?.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** A bundle is one word of its options' letters. Their values follow it in order. */
function groupTokens(group: Item[], index: number): Token[] {
  const [first] = group;
  if (first?.kind !== 'option' || !first.bundle) return itemTokens(first as Item);
  const bundled = optionItems(group);
  const members = bundled.map(itemTokens);
  const heads = members.map(([head]) => head as Token);
  const dash = first.bundle.text.startsWith('-') ? '-' : '';
  // Only as the first word do tar's letters go without a dash.
  if (!dash && first.flag.startsWith('-') && index > 0) return members.flat();
  const joined = (words: string[]) => dash + words.map((word) => word.replace(/^-/, '')).join('');
  const text = joined(heads.map((head) => head.text));
  const isSecret = heads.some(({masked}) => masked !== undefined);
  const masked = isSecret ? joined(heads.map((head) => head.masked ?? head.text)) : undefined;
  const word = text === first.bundle.text ? first.bundle : {text};
  return [
    {...word, role: 'flag', item: bundled.at(-1), parts: heads, masked},
    ...members.flatMap((each) => each.slice(1)),
  ];
}

function itemTokens(item: Item): Token[] {
  const {source = []} = item;
  // Most items have one word, and there may be a hundred thousand of them.
  const byText = source.length > 1 ? new Map(source.map((word) => [word.text, word])) : undefined;
  const token = (text: string, role: Role, masked?: string): Token => {
    const word = source[0]?.text === text ? source[0] : byText?.get(text);
    return {text, typed: word?.typed, live: word?.live, role, item, masked};
  };
  if (item.kind !== 'option') return [token(item.text, item.kind, maskedValue(item, item.text))];

  const {spelling, joiner, terminator} = item;
  const flag = spelling ?? item.flag;
  const values = valueWords(item);
  const [first] = joiner === undefined ? [] : values.splice(0, 1);
  return [
    first
      ? token(flag + joiner + first.text, 'flag', first.masked && flag + joiner + first.masked)
      : token(flag, 'flag'),
    ...values.map(({text, masked}) => token(text, 'value', masked)),
    ...(terminator === undefined ? [] : [token(terminator, 'flag')]),
  ];
}

function valueWords(item: OptionItem): Pick<Token, 'text' | 'masked'>[] {
  const words = item.values.map((text) => ({text, masked: maskedValue(item, text)}));
  const separator = item.option.value?.separator;
  if (!separator || words.length === 0) return words;
  const shown = words.map(({text, masked}) => masked ?? text);
  return [
    {
      text: item.values.join(separator),
      masked: hasSecretType(item) ? MASK : holdsSecret(item) ? shown.join(separator) : undefined,
    },
  ];
}
