import {decodeBytes, sequenceLength} from '../text/bytes.ts';

/** `name` is as in keymaps: `up`, `ctrl-r`, `alt-b`, `shift-tab`. A typed character is `text`; a paste is `paste`. */
export interface Key {
  name: string;
  text?: string;
  /** For `click`: the screen row, from 0. */
  row?: number;
}

const ESCAPE = 0x1b;
const PASTE_START = '[200~';
const PASTE_END = Buffer.from('\x1b[201~');
const LONGEST_SEQUENCE = 32;

// Enter arrives as a line feed when it was typed before raw mode.
const CONTROLS: Record<number, string> = {8: 'backspace', 9: 'tab', 10: 'enter', 13: 'enter', 127: 'backspace'};
const BY_LETTER: Record<string, string> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  F: 'end',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  Z: 'shift-tab',
  M: 'enter',
};
const BY_NUMBER: Record<string, string> = {
  1: 'home',
  3: 'delete',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
};
const FUNCTION_KEYS = ['11', '12', '13', '14', '15', '17', '18', '19', '20', '21', '23', '24'];
const XTERM_FUNCTION_KEYS = ['OP', 'OQ', 'OR', 'OS'];
const LINUX_FUNCTION_KEYS = ['[[A', '[[B', '[[C', '[[D', '[[E'];
const MODIFIERS: Record<string, string> = {2: 'shift-', 3: 'alt-', 5: 'ctrl-', 9: 'alt-'};

/** Turns bytes into keys, however they are split across reads. */
export class KeyDecoder {
  #pending: number[] = [];
  #pasted: number[] | undefined;
  #stalled = false;

  /** How many bytes of the current paste have come. */
  get pastedLength(): number {
    return this.#pasted?.length ?? 0;
  }

  /** Whether `pause` should be called if nothing more arrives soon. */
  get waiting(): boolean {
    return this.#pending.length > 0 || this.#pasted !== undefined;
  }

  read(bytes: Uint8Array): Key[] {
    // The way out of a paste whose end never comes.
    if (this.#stalled && bytes.length === 1 && bytes[0] === 3) this.#pasted = undefined;
    this.#stalled = false;
    const keys: Key[] = [];
    for (const byte of bytes) {
      if (this.#pasted) this.#paste(this.#pasted, byte, keys);
      else this.#type(byte, keys);
    }
    return keys;
  }

  /** Input has stopped. Only a lone escape is given up on, since the rest of a longer sequence is sure to come. */
  pause(): Key[] {
    this.#stalled = this.#pasted !== undefined;
    if (this.#pending.length !== 1 || this.#pending[0] !== ESCAPE) return [];
    this.#pending = [];
    return [{name: 'escape'}];
  }

  #paste(pasted: number[], byte: number, keys: Key[]): void {
    pasted.push(byte);
    if (byte !== PASTE_END.at(-1) || !PASTE_END.equals(Buffer.from(pasted.slice(-PASTE_END.length)))) return;
    this.#pasted = undefined;
    // Terminals send the line ends of pasted text as carriage returns.
    const text = decodeBytes(Buffer.from(pasted).subarray(0, -PASTE_END.length)).replace(/\r(?!\n)/g, '\n');
    keys.push({name: 'paste', text});
  }

  #type(byte: number, keys: Key[]): void {
    const [first] = this.#pending;
    if (first !== undefined && !this.#continues(first, byte)) {
      if (first !== ESCAPE) keys.push({name: 'text', text: decodeBytes(Buffer.from(this.#pending))});
      else if (this.#pending.length === 1) keys.push({name: 'escape'});
      this.#pending = [];
    }
    this.#pending.push(byte);
    const bytes = Buffer.from(this.#pending);
    const key = bytes[0] === ESCAPE ? escapeKey(bytes.toString('latin1', 1)) : plainKey(bytes);
    if (!key) return;
    this.#pending = [];
    if (key.name === 'paste') this.#pasted = [];
    else if (key.name !== 'unknown') keys.push(key);
  }

  #continues(first: number, byte: number): boolean {
    if (first !== ESCAPE) return (byte & 0xc0) === 0x80;
    // An older mouse report gives a column beyond 95 as a byte beyond ASCII.
    const isMouse = this.#pending[1] === 0x5b && this.#pending[2] === 0x4d;
    return byte >= 0x20 && (byte <= 0x7f || isMouse) && this.#pending.length < LONGEST_SEQUENCE;
  }
}

function plainKey(bytes: Buffer): Key | undefined {
  const lead = bytes.readUInt8();
  if (lead < 0x20 || lead === 0x7f) return {name: CONTROLS[lead] ?? `ctrl-${String.fromCharCode(lead + 0x60)}`};
  return bytes.length < sequenceLength(lead) ? undefined : {name: 'text', text: decodeBytes(bytes)};
}

/** Undefined while the sequence is incomplete. Against the standard, rxvt ends some with `$`. */
function escapeKey(sequence: string): Key | undefined {
  if (/^(O[\d;]*|\[\[|\[(?!\d\$)[ -?]*)?$/.test(sequence)) return undefined;
  if (/^\[[<M]/.test(sequence)) return mouseKey(sequence);
  if (sequence === PASTE_START) return {name: 'paste'};
  if (sequence.length === 1) return {name: `alt-${sequence === '\x7f' ? 'backspace' : sequence}`};
  const [, number = '', modifier = '', final = ''] = /^[[O](\d*);?(\d*)(.)$/.exec(sequence) ?? [];
  const numbered =
    final === '~'
      ? FUNCTION_KEYS.indexOf(number)
      : Math.max(XTERM_FUNCTION_KEYS.indexOf(sequence), LINUX_FUNCTION_KEYS.indexOf(sequence));
  const name = numbered >= 0 ? `f${numbered + 1}` : final === '~' ? BY_NUMBER[number] : BY_LETTER[final];
  return {name: name ? (MODIFIERS[modifier] ?? '') + name : 'unknown'};
}

const MOUSE_BUTTONS: Record<number, string> = {0: 'click', 64: 'up', 65: 'down'};

/** `[<0;5;7M`, or from a terminal without that form, `[M` and the same three numbers as bytes. The wheel gives arrows. */
function mouseKey(sequence: string): Key | undefined {
  const isOld = sequence[1] === 'M';
  if (isOld && sequence.length < 5) return undefined;
  const numbers = isOld ? [...sequence.slice(2)].map((byte) => byte.charCodeAt(0) - 32) : sequence.match(/\d+/g);
  const [button = -1, , row = 1] = numbers?.map(Number) ?? [];
  const name = (isOld || sequence.endsWith('M') ? MOUSE_BUTTONS[button] : undefined) ?? 'unknown';
  return name === 'click' ? {name, row: row - 1} : {name};
}
