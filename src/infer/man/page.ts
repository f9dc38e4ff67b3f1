import {BOLD, plain} from '../roff/inline.ts';
import type {Block} from '../roff/layout.ts';
import {readRoff} from '../roff/read.ts';
import {markGluedValues} from './head.ts';
import {type Outline, readItems} from './items.ts';

export interface Title {
  /** The tools that share the page. */
  names: string[];
  summary?: string;
}

const OPENING_LENGTH = 1200;
const OPENING_BLOCKS = 20;
const MAX_SUMMARY = 200;

export interface Page extends Title, Outline {
  /** The forms of the synopsis, with their fonts. */
  usages: string[];
  /** The opening paragraphs of the description and of the list of options, outside their items. A word in italics is `<word>`. */
  prose: string;
  blocks: Block[];
}

/** The structure of a page. `names` are what its synopsis may call the tool, besides those in its title. */
export function readPage(source: string, names: string[]): Page {
  const blocks = readRoff(source);
  const title = readTitle(blocks);
  const called = [...names, ...title.names.slice(0, 50).map((name) => name.split(' ')[0] ?? '')].filter(Boolean);
  return {...title, ...readItems(blocks), usages: readUsages(blocks, called), prose: openingProse(blocks), blocks};
}

function openingProse(blocks: Block[]): string {
  const paragraphs = [/^DESCRIPTION/i, /^(?:COMMAND.LINE )?OPTIONS/i, /^(?:USAGE|OVERVIEW)/i].flatMap((title) =>
    sectionOf(blocks, title)
      .slice(0, OPENING_BLOCKS)
      .filter(({kind, text, indent}) => kind === 'text' && indent === 0 && text.length < 2000),
  );
  return paragraphs.map(({text}) => plain(text.replace(/\x03([\w-]+)\x01/g, '<$1>'))).join('\n');
}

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

/**
 * The forms in a page's synopsis, each on one line, with its fonts. A form starts with one of `names` and goes on
 * through the lines that look like more of it.
 */
export function readUsages(blocks: Block[], names: string[]): string[] {
  const usages: string[] = [];
  let isOpen = false;
  for (const {kind, text} of sectionOf(blocks, /^(SYNOPS[IE]S|USAGE|SYNTAX)\b/i)) {
    // Without a break between them, forms are told apart by the name at the start of a source line.
    for (const [at, line] of text.split('\n').entries()) {
      const shown = plain(line).replace(/^usage: /i, '');
      const first = /^(?:[^\s[]{0,200}\/)?([^\s[]*)/.exec(shown)?.[1] ?? '';
      const starts = kind !== 'subsection' && names.some((name) => first === name || first.startsWith(`${name}-`));
      if (starts && (at === 0 || isOpen)) usages.push(line.replace(/usage: /i, ''));
      else if (isOpen && (at > 0 || continues(shown, kind, line))) usages[usages.length - 1] += ` ${line}`;
      else {
        isOpen = false;
        continue;
      }
      isOpen = true;
    }
  }
  return usages
    .filter((usage) => !isSentence(usage))
    .map((usage) => markGluedValues(usage).replace(KEYWORD_VALUE, '$1$2<$3>'));
}

/** `[dev NAME]` or `[if=file]`, where only the fonts show that the first word is typed and the second is a placeholder. */
const KEYWORD_VALUE = /(?<=[[|][\s\x01\x02]{0,6})\x02\s?([a-z][\w-]+)[\x01\x02]*(=|\s)[\x01\x02]*\x03([\w-]+)/g;

/** Some pages go on with prose that starts with the tool's name. */
const isSentence = (usage: string) => /^\S+ (?:can|is|will|may|also) [a-z]+ /.test(plain(usage.slice(0, 60)));

function continues(line: string, kind: Block['kind'], withFonts: string): boolean {
  const isAnotherTool = withFonts.startsWith(BOLD) && /^[a-z]/.test(line);
  if (kind === 'subsection' || line.includes(':=') || isAnotherTool) return false;
  return /^(?:[[<{|-]|\((?![A-Za-z]+ [a-z]+ )|[A-Z_]{2,}(?:\.\.\.)?(?: [^a-z]|$)|[a-z][\w-]*(?: ?\.\.\.)?(?: \[|$))/.test(
    line,
  );
}
