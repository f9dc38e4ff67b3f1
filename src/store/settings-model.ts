// config.yaml, in the system's folder and in the user's. docs/settings.md explains each field to users.

/** The keys that can be changed, by their names in the file, each with its default. */
export const DEFAULT_KEYS = {
  run: 'ctrl-r',
  print: 'ctrl-p',
  copy: 'ctrl-y',
  save: 'ctrl-s',
  recall: 'ctrl-o',
  files: 'ctrl-f',
  unset: 'delete',
  editLine: 'ctrl-e',
  moveLeft: 'shift-left',
  moveRight: 'shift-right',
  hosts: 'f3',
  help: 'f1',
  mark: 'tab',
  markAll: 'ctrl-a',
  showHidden: 'ctrl-t',
  showIgnored: 'ctrl-g',
  anyExtension: 'ctrl-x',
  up: 'up',
  down: 'down',
  pageUp: 'pageup',
  pageDown: 'pagedown',
} as const;

export type KeyName = keyof typeof DEFAULT_KEYS;

export const STYLE_NAMES = [
  ...['title', 'heading', 'faint', 'focus', 'cursor', 'match', 'key', 'set', 'error', 'warning'],
  ...['tool', 'command', 'flag', 'value', 'operand', 'free', 'separator', 'tail', 'picked'],
] as const;

export type StyleName = (typeof STYLE_NAMES)[number];

/** SGR codes. The colour is apart, so that NO_COLOR can leave it out. */
export type StyleCodes = readonly [attributes: string, color: string];

export interface Settings {
  history?: boolean;
  /** A folder of tldr pages. */
  tldr?: string;
  /** `syslog`, or the path of a file. */
  audit?: string;
  keys?: Partial<Record<KeyName, string[]>>;
  theme?: 'default' | 'light';
  colors?: Partial<Record<StyleName, StyleCodes>>;
  mouse?: boolean;
}
