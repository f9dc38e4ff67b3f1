import {plain} from '../roff/inline.ts';
import type {Block} from '../roff/layout.ts';
import {markGluedValues, splitHead, startsWithFlag} from './head.ts';

/** A heading with the prose below it: an option, a command, a value or anything else that a page lists. */
export interface Item {
  head: string;
  /** With their fonts. */
  paragraphs: string[];
  children: Item[];
  section: string;
  subsection: string;
  /** It is a subsection's title, not the tag of a list. */
  isTitle?: boolean;
  /** No indentation shows that it is a heading, so it may be a sentence that starts with a flag. */
  isLoose?: boolean;
}

export interface Outline {
  items: Item[];
  /** Lines set as typed outside any item, where a page may hold a table of options. */
  literal: {section: string; text: string}[];
}

const MAX_HEAD = 600;
const MAX_DEPTH = 8;

/** Finds the items of a page, however its author or generator wrote lists. */
export function readItems(blocks: Block[]): Outline {
  const outline: Outline = {items: [], literal: []};
  const open: {item: Item; indent: number}[] = [];
  let section = '';
  let subsection = '';

  const add = (line: string, indent: number, marks?: Partial<Item>) => {
    const [head, prose] = startsWithFlag(line)
      ? splitHead(line)
      : [plain(markGluedValues(line.slice(0, MAX_HEAD))), ''];
    const item: Item = {head, paragraphs: prose ? [prose] : [], children: [], section, subsection, ...marks};
    (open.at(-1)?.item.children ?? outline.items).push(item);
    if (open.length < MAX_DEPTH) open.push({item, indent});
    return item;
  };

  for (const [at, block] of blocks.entries()) {
    const {kind, indent} = block;
    // DocBook may list options as bullets, and `[!] -s` says that an option may be negated.
    const text = block.text.replace(/^(?:•\s*(?=\x02-)|\[\x02?!\x01?\] (?=\x02?-))/, '');
    if (kind === 'section' || kind === 'subsection') {
      open.length = 0;
      const isHead = kind === 'subsection' && isItemTitle(text);
      if (kind === 'section') section = plain(text);
      subsection = kind === 'section' || isHead ? '' : plain(text);
      if (isHead) add(text, -1, {isTitle: true});
      continue;
    }
    const isHead = kind === 'tag' || headsIndentedText(blocks, at);
    const isLoose = !isHead && kind === 'text' && startsWithFlag(text);
    const ends = ({item, indent: own}: (typeof open)[number]) =>
      item.isLoose && !isHead && !isLoose ? indent < own : indent <= own;
    while (open.length > 0 && ends(open.at(-1) as (typeof open)[number])) open.pop();

    const parent = open.at(-1)?.item;
    if (isHead) add(text, indent);
    else if (isLoose && (!parent || (parent.isTitle && !startsWithFlag(parent.head)))) {
      const [line = '', ...rest] = text.split('\n');
      const {paragraphs} = add(line, indent, {isLoose});
      if (rest.length > 0) paragraphs.push([...paragraphs.splice(0), ...rest].join(' '));
    } else if (parent && kind === 'literal' && isSpelledOut(parent, text)) parent.head = plain(text);
    else if (parent) parent.paragraphs.push(text);
    else if (kind === 'literal') outline.literal.push({section, text});
  }
  return outline;
}

/** A tag may be a bare name, with the flag set as typed below it. */
function isSpelledOut({head, paragraphs}: Item, line: string): boolean {
  return paragraphs.length === 0 && /^\w/.test(head) && line.trimStart().startsWith(`--${head}`);
}

/** A flag, or a word in lower case that may be a command. `-S usage in scripts` is a topic. */
function isItemTitle(text: string): boolean {
  return startsWithFlag(text) ? splitHead(text)[1] === '' : /^[a-z]/.test(plain(text));
}

/** DocBook and Asciidoctor write a heading as a plain paragraph, or several, and indent what follows. */
function headsIndentedText(blocks: Block[], at: number): boolean {
  const {kind, text, indent} = blocks[at] as Block;
  if (kind !== 'text' || text.length > MAX_HEAD) return false;
  const isFlag = startsWithFlag(text);
  const next = blocks.slice(at + 1, at + 5).find((block) => !isFlag || block.indent !== indent || !isBareFlag(block));
  if (!next || next.indent <= indent || (isFlag && blocks[at + 1] !== next && !isBareFlag(blocks[at]))) return false;
  return isFlag
    ? !/[a-z]{2}\.$/.test(text)
    : next.kind === 'text' && !/(?<!\.)[.:]$|^[A-Z][a-z]+ [a-z]/.test(plain(text));
}

function isBareFlag(block: Block | undefined): boolean {
  return block?.kind === 'text' && block.text.length < 80 && !block.text.includes('\n') && startsWithFlag(block.text);
}
