import type {Key} from '../../terminal/keys.ts';
import type {Size} from '../../terminal/terminal.ts';
import {INPUT_KEYS} from './input.ts';
import {actionOf, type Binding, keyLabel, keysFor, keysOf, MOVE_KEYS, moved} from './keymap.ts';
import type {Page} from './screen.ts';
import {type Line, padded, span} from './spans.ts';

const KEYS: Binding[] = [
  {keys: ['escape', 'f1', 'enter', 'q'], action: 'close', help: 'Close', footer: 'Close'},
  {keys: ['down'], action: 'down', help: 'Scroll', footer: 'Scroll'},
  ...MOVE_KEYS,
];

const SESSION_KEYS: Binding[] = [
  {keys: ['ctrl-c'], action: 'cancel', help: 'Cancel and leave optui'},
  {keys: ['ctrl-z'], action: 'suspend', help: 'Suspend; fg comes back'},
];

/** The rows that the title, the notice and the footer take. */
const CHROME_ROWS = 3;
const SHORT_TEXT_ROWS = 3;

/** The F1 page over `page`: its keys, and in full whatever it had to cut. */
export class HelpPage {
  readonly #lines: Line[];
  #top = 0;

  constructor(page: Page) {
    const section = (heading: string, lines: Line[] = []) =>
      lines.length > 0 ? [[span(heading, 'heading')], ...lines, []] : [];
    const taken = new Set(page.keys.flatMap(keysOf));
    const typing = INPUT_KEYS.map((binding) => ({...binding, keys: binding.keys.filter((key) => !taken.has(key))}));
    const about = section('About', [...(page.intro ?? []), ...(page.detail?.(Infinity) ?? [])]);
    const keys = section('Keys', keyLines([...page.keys, ...SESSION_KEYS]));
    const command = section('The whole command', page.preview?.lines(Infinity));
    this.#lines = [
      ...(about.length >= SHORT_TEXT_ROWS + 2 ? about : []),
      ...(command.length > SHORT_TEXT_ROWS + 2 ? [...command, ...keys] : keys),
      ...section('While typing', page.input ? keyLines(typing) : []),
    ];
  }

  /** Whether the page stays open. */
  press(key: Key, {rows}: Size): boolean {
    const action = actionOf(KEYS, key);
    this.#top = moved(this.#top, this.#lines.length - rows + CHROME_ROWS + 1, action, rows) ?? this.#top;
    return action !== 'close' && !keysFor('f1').includes(key.name);
  }

  view({rows}: Size): Page {
    const [top, lines] = [this.#top, this.#lines];
    return {
      title: [span('Help', 'title')],
      aside: `${Math.min(lines.length, top + rows - CHROME_ROWS)}/${lines.length}`,
      list: {count: lines.length - top, focus: 0, row: (index) => lines[top + index] ?? []},
      keys: KEYS,
    };
  }
}

function keyLines(keymap: Binding[]): Line[] {
  return keymap
    .filter(({keys}) => keys.length > 0)
    .map((binding) => [
      ...padded([span(`  ${keysOf(binding).map(keyLabel).join(' ')} `, 'key')], 22),
      span(binding.help),
    ]);
}
