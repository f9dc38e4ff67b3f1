import {headOf, widthOf} from './width.ts';

/** One paragraph as lines, broken at spaces where it can be. Stops after `most` lines. */
export function wrap(text: string, columns: number, most = Infinity): string[] {
  const lines: string[] = [];
  let rest = text;
  do {
    const head = headOf(rest, columns) || (Array.from(rest.slice(0, 2))[0] ?? '');
    const space = head.length === rest.length ? -1 : rest.lastIndexOf(' ', head.length);
    lines.push(space > 0 ? rest.slice(0, space) : head);
    rest = rest.slice(space > 0 ? space + 1 : head.length);
  } while (rest && lines.length < most);
  return lines;
}

export const padTo = (text: string, columns: number) => text + ' '.repeat(Math.max(0, columns - widthOf(text)));
