import {BOLD, fontMark, ITALIC, inline, plain, ROMAN} from './inline.ts';
import type {Formatter} from './interpret.ts';
import type {Layout} from './layout.ts';

/** The man macros, and the plain requests that pages of either package use. */
export function manFormatter(layout: Layout): Formatter {
  let table: ((line: string) => void) | undefined;
  /** The font of the next line, after a `.B` or `.I` with no words. */
  let font = '';
  const text = (line: string) => {
    if (table) table(line);
    else layout.write(font ? font + line + ROMAN : line);
    font = '';
  };

  function call(name: string, words: string[]): void {
    const [first = '', second = ''] = words;
    switch (name) {
      case 'SH':
      case 'SS':
        layout.heading(name === 'SH' ? 'section' : 'subsection', words.join(' '));
        break;
      case 'TP':
      case 'TQ':
        layout.tag();
        break;
      case 'IP':
        if (BULLET.test(plain(inline(first)))) layout.paragraph(layout.margin + 1);
        else {
          layout.tag();
          layout.write(first);
        }
        break;
      case 'PP':
      case 'LP':
      case 'P':
      case 'HP':
      case 'YS':
        layout.paragraph();
        break;
      case 'RS':
      case 'RE':
        layout.shift(name === 'RS' ? 1 : -1);
        break;
      case 'in':
        layout.paragraph(first.startsWith('+') ? layout.indent + 1 : Math.max(layout.margin, layout.indent - 1));
        break;
      case 'br':
      case 'sp':
      case 'ti':
        layout.end();
        break;
      case 'nf':
      case 'EX':
      case 'fi':
      case 'EE':
        layout.fill(name === 'fi' || name === 'EE');
        break;
      case 'TS':
      case 'TE':
        layout.paragraph(layout.indent);
        table = name === 'TS' ? tableReader(layout) : undefined;
        break;
      case 'B':
      case 'I':
      case 'SB':
      case 'SM':
        font = fontMark(name);
        if (words.length > 0) text(words.join(' '));
        break;
      case 'SY':
        layout.paragraph();
        text(BOLD + first + ROMAN);
        break;
      case 'OP':
        text(`[${BOLD}${first}${second && ` ${ITALIC}${second}`}${ROMAN}]`);
        break;
      case 'MR':
        text(`${first}(${second})${words[2] ?? ''}`);
        break;
      case 'UR':
      case 'URL':
      case 'MTO':
      case 'nop':
        if (first) text(words.join(' '));
        break;
      default:
        if (/^[BIR][BIR]$/.test(name)) text(alternate(name, words));
    }
  }

  return {text, call};
}

const BULLET = /^([•*o+·-]|\d+[.)]|)$/;

function alternate(fonts: string, words: string[]): string {
  return words.map((word, at) => fontMark(fonts.charAt(at % 2)) + word).join('') + ROMAN;
}

/** Takes the lines of a tbl table. A row becomes a list item: its first cell the tag, the others the body. */
function tableReader(layout: Layout): (line: string) => void {
  let separator = '\t';
  let inRows = false;
  let inCell = false;
  return (line) => {
    if (!inRows) {
      separator = /\btab ?\((.)\)/.exec(line)?.[1] ?? separator;
      inRows = line.trimEnd().endsWith('.');
    } else if (inCell && !line.startsWith('T}')) layout.write(line);
    else if (!/^[_=]?$/.test(line)) {
      if (!inCell) layout.tag();
      inCell = line.endsWith('T{');
      for (const cell of line.split(separator)) if (!/^(T[{}])?$/.test(cell)) layout.write(cell);
    }
  };
}
