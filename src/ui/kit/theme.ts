import {allowsColor, allowsUnicode} from '../../terminal/capabilities.ts';

// Each style is an attribute and a colour, as SGR codes. The colours are the terminal's own, without yellow,
// white and black, so they suit light and dark backgrounds. Nothing is told by colour alone.
const STYLES = {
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
} as const;

export type Style = keyof typeof STYLES;

const UNICODE = {pointer: '❯', rule: '─', more: '…', dot: '·', up: '↑', down: '↓', left: '←', right: '→'};
const ASCII = {pointer: '>', rule: '-', more: '~', dot: '-', up: 'Up', down: 'Dn', left: 'Left', right: 'Right'};

export const theme = {color: allowsColor(), unicode: allowsUnicode()};

export const glyph = (name: keyof typeof UNICODE) => (theme.unicode ? UNICODE : ASCII)[name];

export function styled(text: string, style: Style | undefined): string {
  const [attribute, color] = style ? STYLES[style] : [];
  const codes = [attribute, theme.color && color].filter(Boolean).join(';');
  return codes && text ? `\x1b[${codes}m${text}\x1b[m` : text;
}
