import {BOLD, plain} from '../roff/inline.ts';
import type {Block} from '../roff/layout.ts';
import {markGluedValues} from './head.ts';
import {sectionOf} from './title.ts';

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
  return usages.map(markGluedValues);
}

function continues(line: string, kind: Block['kind'], withFonts: string): boolean {
  const isAnotherTool = withFonts.startsWith(BOLD) && /^[a-z]/.test(line);
  if (kind === 'subsection' || line.includes(':=') || isAnotherTool) return false;
  return /^(?:[[<{|-]|\((?![A-Za-z]+ [a-z]+ )|[A-Z_]{2,}(?:\.\.\.)?(?: [^a-z]|$)|[a-z][\w-]*(?: ?\.\.\.)?(?: \[|$))/.test(
    line,
  );
}
