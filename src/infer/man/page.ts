import {readRoff} from '../roff/read.ts';
import {type Outline, readItems} from './items.ts';
import {readTitle, type Title} from './title.ts';
import {readUsages} from './usages.ts';

export interface Page extends Title, Outline {
  /** The forms of the synopsis, with their fonts. */
  usages: string[];
}

/** The structure of a page. `names` are what its synopsis may call the tool, besides those in its title. */
export function readPage(source: string, names: string[]): Page {
  const blocks = readRoff(source);
  const title = readTitle(blocks);
  const called = [...names, ...title.names.slice(0, 50).map((name) => name.split(' ')[0] ?? '')].filter(Boolean);
  return {...title, ...readItems(blocks), usages: readUsages(blocks, called)};
}
