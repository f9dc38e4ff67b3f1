import type {Settings} from '../../store/settings-model.ts';
import {Cancelled} from '../../system/error.ts';
import {placeOf} from '../../target/place.ts';
import type {Key} from '../../terminal/keys.ts';
import {Terminal} from '../../terminal/terminal.ts';
import {TypeAhead} from '../../terminal/type-ahead.ts';
import type {InkDisplay} from '../ink/display.tsx';
import {HelpPage} from './help-page.ts';
import {keysFor, setKeys} from './keymap.ts';
import {type Layout, layOut, stepsToRow} from './layout.ts';
import {type Connection, Done, type Page, type Screen} from './screen.ts';
import {dotted, drawLine, span} from './spans.ts';
import {glyph, setTheme} from './theme.ts';

interface Running {
  screen: Screen<unknown, unknown>;
  state: unknown;
  name: string;
  connection?: Connection<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

// More keys in one turn than anyone types are a paste without marks, which needs few frames.
const FLOOD_KEYS = 8;
const FLOOD_FRAME_MS = 100;

interface SessionOptions {
  maySuspend: boolean;
  /** The hosts that commands run on, which every screen names. */
  hosts?(): string[];
}

/** Takes over the terminal, with the user's keys and colours. */
export function openSession(settings: Settings, options: SessionOptions): Session {
  setKeys(settings);
  setTheme(settings);
  return new Session(new Terminal(settings), options);
}

/** Shows one screen after another, and sees that every key reaches the screen that it was typed for. */
export class Session {
  readonly terminal: Terminal;
  readonly hosts: () => string[];
  #display: InkDisplay | undefined;
  readonly #maySuspend: boolean;
  #running: Running | undefined;
  #help: HelpPage | undefined;
  readonly #ahead: TypeAhead;
  #drawing: NodeJS.Immediate | undefined;
  #replayed: Key | undefined;
  #drawnAt = 0;
  /** The last frame of each screen, by its name, so that its list is found again where it was left. */
  readonly #frames = new Map<string, {page: Page; layout: Layout}>();
  #keysThisTurn = 0;
  #cancelWork: (() => void) | undefined;

  constructor(terminal: Terminal, {maySuspend, hosts = () => []}: SessionOptions) {
    this.hosts = hosts;
    this.terminal = terminal;
    this.#maySuspend = maySuspend;
    this.#ahead = new TypeAhead(terminal.keyboard, keysFor('ctrl-r'), (key) => this.#receive(key));
    terminal.onResize = () => this.#scheduleDraw();
  }

  /** Rejects with `Cancelled` on Ctrl-C. */
  async show<State, Result>(name: string, screen: Screen<State, Result>, state: State): Promise<Result> {
    this.#display ??= new (await import('../ink/display.tsx')).InkDisplay(this.terminal, (error) =>
      this.#end()?.reject(error),
    );
    return new Promise((resolve, reject) => {
      const running: Running = {screen: screen as Screen<unknown, unknown>, state, name, resolve, reject};
      this.#running = running;
      running.connection = screen.connect?.((update) => {
        if (this.#running !== running) return;
        this.#guard(() => this.#advance(running, update(running.state as State)));
        this.#drain();
      });
      this.#setState(running, state);
      this.#drain();
    });
  }

  /** Leaves the last frame up while `work` runs. Keys wait for the next screen; Ctrl-C still cancels. */
  async during<Result>(work: Promise<Result>): Promise<Result> {
    try {
      return await new Promise((resolve, reject) => {
        work.then(resolve, reject);
        this.#cancelWork = () => reject(new Cancelled());
        this.#listen();
      });
    } finally {
      this.#cancelWork = undefined;
      this.#listen();
    }
  }

  /** One line in place of a screen, drawn at once and without Ink. */
  announce(text: string): void {
    this.terminal.paint([drawLine([span(`${text}${glyph('more')}`, 'faint')], this.terminal.size.columns)]);
  }

  /** Hands a key on to the next screen. Where the user has put another key in its place, that one is handed on. */
  replay({name}: Key): void {
    this.#replayed = {name: keysFor(name)[0] ?? name};
    this.#ahead.add(this.#replayed, 'first');
  }

  /** Takes that key back, before a screen that has to be answered by the user. */
  cancelReplay(): void {
    const {keys} = this.#ahead;
    if (keys[0]?.key === this.#replayed) keys.shift();
  }

  /** Forgets the keys that were typed ahead. */
  dropKeys(): void {
    this.#ahead.keys.length = 0;
  }

  close(): void {
    this.#cancelWork = undefined;
    this.#end();
    this.#display?.close();
  }

  #receive(key: Key): void {
    this.#keysThisTurn++;
    if (key.name === 'ctrl-c') this.#cancel();
    else if (key.name === 'click') this.#click(key.row ?? 0);
    else if (key.name !== 'ctrl-z') this.#ahead.add(key);
    else if (this.#maySuspend) this.terminal.suspend();
    this.#drain();
  }

  /** Moves the focus with arrow keys, so that no screen needs to know of the mouse. */
  #click(row: number): void {
    const frame = this.#running && !this.#help ? this.#frames.get(this.#running.name) : undefined;
    const steps = (frame && stepsToRow(frame.page, frame.layout, row)) ?? 0;
    for (let step = Math.abs(steps); step > 0; step--) this.#ahead.add({name: steps > 0 ? 'down' : 'up'});
  }

  #cancel(): void {
    this.#cancelWork?.();
    this.#cancelWork = undefined;
    this.#end()?.reject(new Cancelled());
  }

  #listen(): void {
    this.#ahead.read(Boolean(this.#running || this.#cancelWork));
  }

  #drain(): void {
    const {keys} = this.#ahead;
    for (let next = keys[0]; next && this.#running; next = keys[0]) {
      const running = this.#running;
      if (!this.#help && running.screen.holds?.(running.state, next.key, next.waited)) {
        next.waited = true;
        break;
      }
      const {key} = next;
      keys.shift();
      this.#guard(() => this.#press(running, key));
    }
    this.#listen();
  }

  #press(running: Running, key: Key): void {
    const {size} = this.terminal;
    if (this.#help || keysFor('f1').includes(key.name)) {
      if (!this.#help) this.#help = new HelpPage(running.screen.view(running.state, size));
      else if (!this.#help.press(key, size)) this.#help = undefined;
      this.#scheduleDraw();
      return;
    }
    this.#advance(running, running.screen.update(running.state, key, size));
  }

  #advance(running: Running, next: unknown): void {
    if (next instanceof Done) this.#end()?.resolve(next.result);
    else this.#setState(running, next);
  }

  #setState(running: Running, state: unknown): void {
    running.state = state;
    running.connection?.follow?.(state);
    this.#scheduleDraw();
  }

  /** Once per turn of the event loop, so that a burst of keys is drawn once. */
  #scheduleDraw(): void {
    this.#drawing ??= setImmediate(() => {
      this.#drawing = undefined;
      const isFlood = this.#keysThisTurn > FLOOD_KEYS && Date.now() - this.#drawnAt < FLOOD_FRAME_MS;
      this.#keysThisTurn = 0;
      if (isFlood) return this.#scheduleDraw();
      this.#drawnAt = Date.now();
      this.#guard(() => this.#running && this.#draw(this.#running));
    });
  }

  #draw({screen, state, name}: Running): void {
    const {size} = this.terminal;
    const [page, shown] = this.#help
      ? [this.#help.view(size), 'help']
      : [placed(screen.view(state, size), placeOf(this.hosts())), name];
    const layout = layOut(page, size, this.#frames.get(shown)?.layout.top);
    this.#frames.set(shown, {page, layout});
    this.#display?.draw(layout.panes);
  }

  #guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#end()?.reject(error);
    }
  }

  #end(): Running | undefined {
    const running = this.#running;
    this.#running = undefined;
    this.#help = undefined;
    running?.connection?.close?.();
    this.#listen();
    return running;
  }
}

/** The title and the preview say where a command will run, unless that is this machine. */
function placed(page: Page, place: string | undefined): Page {
  if (place === undefined) return page;
  const {title, preview} = page;
  return {
    ...page,
    title: [span(`[${place}] `, 'warning'), ...title],
    preview: preview && {...preview, label: dotted([`On ${place}`, preview.label])},
  };
}
