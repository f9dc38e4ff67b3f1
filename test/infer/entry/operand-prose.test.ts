import {expect, test} from 'vitest';
import {manPage, specOfPage} from '../pages.ts';

test("an operand gets the text of its item among the options, not of a namesake among the page's files", () => {
  const items = {'-a': 'All.', '<parcel>...': 'What to send. Any size.'};
  const page = manPage('t', 't <parcel>... <depot>', items, '.SH FILES\n.TP\ndepot\nThe list of depots.\n');
  expect(specOfPage(page).operands.map(({description}) => description)).toEqual(['What to send', undefined]);
});
