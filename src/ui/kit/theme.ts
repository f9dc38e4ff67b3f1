import type {Settings, StyleCodes, StyleName} from '../../store/settings-model.ts';
import {allowsColor, allowsUnicode} from '../../terminal/capabilities.ts';

export type Style = StyleName;

// The colours are the terminal's own, without yellow, white and black, so that they can be read on any background.
// Nothing is told by colour alone.
const DEFAULT_STYLES: Record<Style, StyleCodes> = {
  title: ['1', ''],
  heading: ['1', '34'],
  faint: ['2', ''],
  focus: ['1', '36'],
  cursor: ['7', ''],
  match: ['4', '32'],
  key: ['1', ''],
  set: ['1', '32'],
  error: ['1', '31'],
  warning: ['', '35'],
  tool: ['1', ''],
  command: ['1', ''],
  flag: ['', '36'],
  value: ['', '32'],
  operand: ['', '32'],
  free: ['', '35'],
  separator: ['', ''],
  tail: ['4', ''],
  picked: ['7', ''],
};

// Many light terminals have a pale green and cyan, and dim text by fading it. These are dark ones of the 256 colours.
const [BLUE, TEAL, GREEN, RED, PURPLE, GREY] = ['38;5;19', '38;5;24', '38;5;22', '38;5;124', '38;5;90', '38;5;240'];
const LIGHT_STYLES: Partial<Record<Style, StyleCodes>> = {
  heading: ['1', BLUE],
  faint: ['', GREY],
  focus: ['1', TEAL],
  match: ['4', GREEN],
  set: ['1', GREEN],
  error: ['1', RED],
  warning: ['', PURPLE],
  flag: ['', TEAL],
  value: ['', GREEN],
  operand: ['', GREEN],
  free: ['', PURPLE],
};

const UNICODE = {pointer: '❯', rule: '─', more: '…', dot: '·', up: '↑', down: '↓', left: '←', right: '→'};
const ASCII = {pointer: '>', rule: '-', more: '~', dot: '-', up: 'Up', down: 'Dn', left: 'Left', right: 'Right'};

export const theme = {color: allowsColor(), unicode: allowsUnicode(), styles: DEFAULT_STYLES};

export function setTheme({theme: name, colors}: Settings): void {
  theme.styles = {...DEFAULT_STYLES, ...(name === 'light' && theme.color && LIGHT_STYLES), ...colors};
}

export const glyph = (name: keyof typeof UNICODE) => (theme.unicode ? UNICODE : ASCII)[name];

export function styled(text: string, style: Style | undefined): string {
  const [attribute, color] = style ? theme.styles[style] : [];
  const codes = [attribute, theme.color && color].filter(Boolean).join(';');
  return codes && text ? `\x1b[${codes}m${text}\x1b[m` : text;
}
