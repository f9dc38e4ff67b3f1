import {expect, test} from 'vitest';
import {summarize} from '../../../src/infer/entry/prose.ts';
import {manPage, specOfPage} from '../pages.ts';

test("an operand gets the text of its item among the options, not of a namesake among the page's files", () => {
  const items = {'-a': 'All.', '<parcel>...': 'What to send. Any size.'};
  const page = manPage('t', 't <parcel>... <depot>', items, '.SH FILES\n.TP\ndepot\nThe list of depots.\n');
  expect(specOfPage(page).operands.map(({description}) => description)).toEqual(['What to send', undefined]);
});

test.each([
  ['This option packs a box. Slowly.', 'Packs a box'],
  ['This option is ignored.', 'This option is ignored'],
  [
    'Tell the command to pack every box that has been opened today, but leave the others on the shelf.',
    'Pack every box that has been opened today',
  ],
  [
    'Pack every box (or crate, or any other container that has a lid) on the top shelf.',
    'Pack every box on the top shelf',
  ],
  [
    'If the shelf is already full of boxes, pack the rest into a crate, which is slower.',
    'If the shelf is already full of boxes, pack the rest into a crate',
  ],
  ['Pack only these boxes, as in:', 'Pack only these boxes'],
  ['Pack the shelves too; for example:', 'Pack the shelves too'],
])('%j is summarised as a whole clause', (text, summary) => expect(summarize(text)).toBe(summary));
