import {plain} from '../roff/inline.ts';
import type {Block} from '../roff/layout.ts';
import {readRoff} from '../roff/read.ts';

export interface Title {
  /** The tools that share the page. */
  names: string[];
  summary?: string;
}

const OPENING_LENGTH = 1200;
const MAX_SUMMARY = 200;

/** The NAME line: `gzip, gunzip - what they do`. */
export function readTitle(blocks: Block[]): Title {
  const section = sectionOf(blocks, /^NAME$/i).slice(0, 20);
  const end = section.findIndex(({kind}) => kind === 'subsection');
  const texts = section.slice(0, end < 0 ? undefined : end).map(({text}) => text);
  const line = plain(texts.join(' '));
  const dash = / (?:-{1,2}|[—–−]) /.exec(line);
  if (!dash) return {names: []};
  const summary = line.slice(dash.index + dash[0].length, dash.index + MAX_SUMMARY).replace(/\.$/, '');
  return {names: line.slice(0, dash.index).split(/, ?/), summary};
}

/** The blocks under the first section with such a title. */
export function sectionOf(blocks: Block[], title: RegExp): Block[] {
  const start = blocks.findIndex(({kind, text}) => kind === 'section' && title.test(plain(text)));
  if (start < 0) return [];
  const end = blocks.findIndex(({kind}, at) => at > start && kind === 'section');
  return blocks.slice(start + 1, end < 0 ? undefined : end);
}

/** Only the name and the start of the synopsis, for when many pages are looked at. */
export function readOpening(source: string): Block[] {
  const start = Math.max(0, source.search(/^\.S[Hh]\b/m));
  return readRoff(source.slice(start, start + OPENING_LENGTH));
}
