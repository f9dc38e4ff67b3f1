import {DEFAULT_KEYS, type KeyName, type Settings} from '../../store/settings-model.ts';
import type {Key} from '../../terminal/keys.ts';
import {type Line, lineWidth, span} from './spans.ts';
import {glyph} from './theme.ts';

/** One entry drives the key, the footer and the F1 page. */
export interface Binding<Action extends string = string> {
  /** Key names, or a typed character. The footer shows the first, and the settings can replace it. */
  keys: string[];
  action: Action;
  help: string;
  /** The footer's word for it. Bindings without one are listed only under F1. */
  footer?: string;
  /** The settings do not apply: it edits the line being typed. */
  fixed?: boolean;
}

/** The user's keys, by the default key that they replace. */
let userKeys = new Map<string, string[]>();

/** The arrows and page keys keep working beside the user's own, as the mouse moves through them. */
export function setKeys({keys = {}}: Settings): void {
  userKeys = new Map(
    Object.entries(keys).map(([name, own]) => {
      const usual = DEFAULT_KEYS[name as KeyName];
      return [usual, /^(?:page)?(?:up|down)$/.test(usual) ? [usual, ...own] : own];
    }),
  );
}

/** The keys that do what `usual` does by default. */
export const keysFor = (usual: string) => userKeys.get(usual) ?? [usual];

/** For a sentence that names a key: `^F`, or whatever the user has put in its place. */
export const keyHint = (name: KeyName) => keyLabel(keysFor(DEFAULT_KEYS[name])[0] ?? '');

export function keysOf({keys, fixed}: Binding): string[] {
  return fixed || keys[0] === undefined ? keys : [...keysFor(keys[0]), ...keys.slice(1)];
}

export function actionOf<Action extends string>(keymap: readonly Binding<Action>[], key: Key): Action | undefined {
  const name = key.name === 'text' ? (key.text ?? '') : key.name;
  // A key that the user chose outranks a screen's own use of it.
  const chosen = keymap.find(({keys: [usual = ''], fixed}) => !fixed && userKeys.get(usual)?.includes(name));
  return (chosen ?? keymap.find((binding) => keysOf(binding).includes(name)))?.action;
}

export type Move = 'up' | 'down' | 'pageup' | 'pagedown' | 'home' | 'end';

export const STEP_KEYS: Binding<Move>[] = [
  {keys: ['up'], action: 'up', help: 'Move up'},
  {keys: ['down'], action: 'down', help: 'Move down'},
  {keys: ['pageup'], action: 'pageup', help: 'Move a page up'},
  {keys: ['pagedown'], action: 'pagedown', help: 'Move a page down'},
];

export const MOVE_KEYS: Binding<Move>[] = [
  ...STEP_KEYS,
  {keys: ['home'], action: 'home', help: 'Go to the first row'},
  {keys: ['end'], action: 'end', help: 'Go to the last row'},
];

/** Roughly the rows that are not list. */
const CHROME_ROWS = 13;

/** The new focus, or undefined where `action` is no move. */
export function moved(focus: number, count: number, action: string | undefined, rows: number): number | undefined {
  const page = Math.max(1, rows - CHROME_ROWS);
  const step = {up: -1, down: 1, pageup: -page, pagedown: page, home: -count, end: count}[action as Move];
  return step === undefined ? undefined : Math.max(0, Math.min(count - 1, focus + step));
}

const NAMES: Record<string, string> = {' ': 'Space', escape: 'Esc', delete: 'Del', pageup: 'PgUp', pagedown: 'PgDn'};

/** `^R`, `Alt-B`, `Enter` */
export function keyLabel(name: string): string {
  if (/^ctrl-.$/.test(name)) return `^${name.slice(-1).toUpperCase()}`;
  if (name.length === 1) return NAMES[name] ?? name;
  const label = (part: string) =>
    part === 'up' || part === 'down' || part === 'left' || part === 'right'
      ? glyph(part)
      : (NAMES[part] ?? part.charAt(0).toUpperCase() + part.slice(1));
  return name.split('-').map(label).join('-');
}

/** As many keys as fit, in order, and always F1 for the rest. */
export function footerLine(keymap: readonly Binding[], columns: number): Line {
  const hint = (key: string, word: string) => [span(keyLabel(key), 'key'), span(` ${word}  `, 'faint')];
  const help = keymap.some(({keys}) => keys.includes('f1'))
    ? []
    : [span(keyHint('help'), 'key'), span(' Help', 'faint')];
  const line: Line = [];
  for (const binding of keymap) {
    const next = binding.footer ? hint(keysOf(binding)[0] ?? '', binding.footer) : [];
    if (line.length > 0 && lineWidth([...line, ...next, ...help]) > columns) break;
    line.push(...next);
  }
  return [...line, ...help];
}
