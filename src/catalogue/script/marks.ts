import type {Template} from '../model.ts';
import {splitTemplate} from '../template.ts';

// While shell source is being read, each placeholder stands in it as its number between NULs, which no menu can hold.
export const MARK = '\0';
export const MARKS = /\0(\d+)\0/g;

export interface Marked {
  source: string;
  /** By the number in the mark. */
  names: string[];
}

export function mark(template: Template): Marked {
  const names: string[] = [];
  const parts = template.map((part) => (typeof part === 'string' ? part : MARK + (names.push(part.name) - 1) + MARK));
  return {source: parts.join(''), names};
}

export function unmark(text: string, names: string[]): Template {
  return splitTemplate(text, MARKS, ([, number]) => ({name: names[Number(number)] ?? ''}));
}

export function marksIn(text: string): number[] {
  return Array.from(text.matchAll(MARKS), ([, number]) => Number(number));
}
