import {inline, plain} from './inline.ts';

export interface Block {
  /** `tag` heads an item of a list; `literal` is one line that is set as typed. */
  kind: 'section' | 'subsection' | 'tag' | 'text' | 'literal';
  /** With font marks, and a newline where the source has one. */
  text: string;
  /** In steps, not columns. */
  indent: number;
}

const JOINS = /\\c\x01?$/;
const SHOWS = /[^\s\x01-\x03]/;

/** Gathers text into blocks. Both macro packages drive it. */
export class Layout {
  readonly blocks: Block[] = [];
  /** Where a plain paragraph or a tag starts. */
  margin = 0;
  /** Where text goes now. */
  indent = 0;
  filling = true;
  section = '';
  private open: Block | undefined;
  private next: Block['kind'] | undefined;
  private joinsNext = false;

  /** Adds a line of roff text. */
  write(line: string): void {
    const text = inline(line);
    const joined = this.joinsNext;
    if (!text && !line.trim()) {
      this.end();
      return;
    }
    if (!joined && (line[0] === ' ' || line[0] === '\t') && this.open?.kind === 'text') this.end();
    this.joinsNext = text !== line && JOINS.test(line.slice(-3));
    if (this.open) this.open.text += joined ? text : `\n${text}`;
    else if (SHOWS.test(text)) this.begin(text);
    if (!this.joinsNext && this.open?.kind !== 'text') this.end();
  }

  /** Ends the current block, as a line break does. */
  end(): void {
    if (this.open?.kind === 'section') this.section = plain(this.open.text);
    this.open = undefined;
    this.joinsNext = false;
  }

  paragraph(indent = this.margin): void {
    this.end();
    this.next = undefined;
    this.indent = indent;
  }

  /** The next line is a tag, and what follows is its body. */
  tag(): void {
    this.paragraph(this.margin + 1);
    this.next = 'tag';
  }

  heading(kind: 'section' | 'subsection', title: string): void {
    this.margin = 0;
    this.filling = true;
    this.paragraph();
    this.next = kind;
    if (title) this.write(title);
  }

  shift(steps: number): void {
    this.margin = Math.max(0, this.margin + steps);
    this.paragraph();
  }

  fill(filling: boolean): void {
    this.end();
    this.filling = filling;
  }

  private begin(text: string): void {
    const kind = this.next ?? (this.filling ? 'text' : 'literal');
    this.open = {kind, text, indent: kind === 'tag' ? this.margin : this.indent};
    this.blocks.push(this.open);
    this.next = undefined;
  }
}
