import type {Layout} from './layout.ts';

/** Takes the lines of a tbl table. A row becomes a list item: its first cell the tag, the others the body. */
export function tableReader(layout: Layout): (line: string) => void {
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
