import {interpret} from './interpret.ts';
import {type Block, Layout} from './layout.ts';
import {manFormatter} from './man.ts';
import {mdocFormatter} from './mdoc.ts';

/** The headings, tags and paragraphs of a page in man or mdoc macros. */
export function readRoff(source: string): Block[] {
  const layout = new Layout();
  const isMdoc = /^\.Sh /m.test(source) && !/^\.SH\b/m.test(source);
  interpret(source, isMdoc ? mdocFormatter(layout) : manFormatter(layout));
  return layout.blocks;
}
