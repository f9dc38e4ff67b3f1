import type {Key} from '../../terminal/keys.ts';
import {type Line, lineWidth, span} from './spans.ts';
import {glyph} from './theme.ts';

/** One entry drives the key, the footer and the F1 page. */
export interface Binding<Action extends string = string> {
  /** Key names, or a typed character. The first is the one that the footer shows. */
  keys: string[];
  action: Action;
  help: string;
  /** The footer's word for it. Bindings without one are listed only under F1. */
  footer?: string;
}

export function actionOf<Action extends string>(keymap: readonly Binding<Action>[], key: Key): Action | undefined {
  return keymap.find(({keys}) => keys.includes(key.name === 'text' ? (key.text ?? '') : key.name))?.action;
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
  const help = keymap.some(({keys}) => keys.includes('f1')) ? [] : [span('F1', 'key'), span(' Help', 'faint')];
  const line: Line = [];
  for (const {keys, footer} of keymap) {
    const next = footer ? hint(keys[0] ?? '', footer) : [];
    if (line.length > 0 && lineWidth([...line, ...next, ...help]) > columns) break;
    line.push(...next);
  }
  return [...line, ...help];
}
