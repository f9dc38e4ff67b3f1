import {expect, test} from 'vitest';
import {flagsIn, manPage, specOfPage} from '../pages.ts';

test.each([
  ['Loud. (unship only)', false],
  ['Loud. For unship only.', false],
  ['Only for unship: be loud.', false],
  ['Loud. Only for ship and unship.', true],
  ['Only in large depots.', true],
])('on a shared page, an option described as %j is offered: %s', (text, isOffered) => {
  const page = manPage('ship, unship', 'ship [options]', {'-a': 'All.', '-v': text});
  expect(flagsIn(specOfPage(page, ['ship'])).includes('-v')).toBe(isOffered);
});
