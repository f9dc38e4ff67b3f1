import type {Formatter} from './interpret.ts';
import type {Layout} from './layout.ts';
import {manFormatter} from './man.ts';
import {isInlineMacro, MdocText} from './mdoc-words.ts';

/** The mdoc macros of BSD pages. */
export function mdocFormatter(layout: Layout): Formatter {
  const requests = manFormatter(layout);
  const running = new MdocText();
  const lists: {tagged: boolean; margin: number}[] = [];
  /** Between `Xo` and `Xc`, lines go on with the same tag. */
  let extended = false;

  // Every line is written with `\c`, since only the next one shows whether a space follows.
  const write = (text: string) => text && layout.write(`\\&${text}\\c`);
  const end = () => {
    layout.end();
    running.tight = true;
  };

  function words(line: string[], isTag = false): void {
    write(running.render(line));
    const closes = line.includes('Xc');
    extended = !closes && (extended || (isTag && line.includes('Xo')));
    if (!extended && (isTag || closes || !layout.filling)) end();
  }

  function item(line: string[]): void {
    end();
    // What follows a tab, or is emphasised after a flag, is a remark and no part of the tag.
    const cell = line.findIndex((word) => word === 'Ta' || (word === 'Em' && line[0] === 'Fl'));
    layout.tag();
    words(cell < 0 ? line : line.slice(0, cell), true);
    if (line[cell] === 'Ta') words(line.slice(cell));
  }

  function call(name: string, line: string[]): void {
    if (name === 'Nm' && layout.section === 'SYNOPSIS') end();
    if (isInlineMacro(name)) words([name, ...line]);
    // A generated page may close one list too many, and then go on with its items.
    else if (name === 'It' && line.length > 0 && lists.at(-1)?.tagged !== false) item(line);
    else if (name === 'Nd') words(['-', ...line]);
    else if (name === 'Sm') {
      running.spacing = line[0] ? line[0] === 'on' : !running.spacing;
      if (running.spacing) running.tight = false;
    } else if (/^(S[hs]|It|Pp|Lp|B[ld]|E[ld]|D[1l]|br|sp)$/.test(name)) {
      end();
      block(name, line);
    } else requests.call(name, line);
  }

  function block(name: string, line: string[]): void {
    if (name === 'Sh' || name === 'Ss') {
      lists.length = 0;
      extended = false;
      layout.heading(name === 'Sh' ? 'section' : 'subsection', line.join(' '));
    } else if (name === 'It') layout.paragraph(layout.margin + 1);
    else if (name === 'Bl') {
      lists.push({tagged: !line.some((word) => /^-(bullet|dash|enum|item)$/.test(word)), margin: layout.margin});
      layout.margin = layout.indent;
    } else if (name === 'El') {
      layout.paragraph();
      layout.margin = lists.pop()?.margin ?? 0;
    } else if (name === 'Bd' || name === 'Ed') layout.fill(!line.includes('-literal') && !line.includes('-unfilled'));
    else if (name === 'D1' || name === 'Dl') {
      words(line);
      end();
    }
  }

  function text(line: string): void {
    write(running.tight ? line : ` ${line}`);
    running.tight = false;
    if (!line || !layout.filling) end();
  }

  return {text, call};
}
