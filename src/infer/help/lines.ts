export interface Line {
  /** The column where the text starts. */
  indent: number;
  /** Trimmed; empty for a blank line. */
  text: string;
}

const TAB_WIDTH = 8;
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\(B)|[^\n]\x08|\r/g;

/** The lines as a terminal would show them, without colours, overstriking or frames. */
export function toLines(output: string): Line[] {
  const plain = output.replace(ESCAPES, '').replace(/[\xa0\ufeff]/g, ' ');
  return (plain.includes('╭') ? removeFrames(plain) : plain).split('\n').map((raw) => {
    const line = raw.includes('\t') ? expandTabs(raw) : raw;
    const text = line.trim();
    return {indent: text ? line.indexOf(text.charAt(0)) : 0, text};
  });
}

/** A tab always parts two columns, so it becomes at least two spaces after text. */
function expandTabs(line: string): string {
  const cells = line.split('\t');
  let column = 0;
  const padded = cells.slice(0, -1).map((cell) => {
    const width = TAB_WIDTH - ((column + cell.length) % TAB_WIDTH);
    column += cell.length + width;
    return cell + ' '.repeat(Math.max(width, cell.trim() ? 2 : 1));
  });
  return padded.join('') + cells.at(-1);
}

/** Typer and rich-click draw a titled box around each section, and star what is required. */
function removeFrames(text: string): string {
  return text
    .replace(/^╭─+ ([^─\n]*) ─.*$/gm, '$1:')
    .replace(/^[╭╰].*$/gm, '')
    .replace(/^│ [*](?= )|^│|│$/gm, (edge) => ' '.repeat(edge.length));
}
