import fc from 'fast-check';
import {expect} from 'vitest';

/** What a check returns for a case that it cannot judge. */
export const DISCARD = Symbol('discard');

/** Checks a property, and that at least the share `keeps` of its cases were judged and not discarded. */
export async function holds(arbitraries, check, {keeps, ...parameters}) {
  let [all, kept] = [0, 0];
  const counted = async (...values) => {
    all++;
    if ((await check(...values)) !== DISCARD) kept++;
  };
  await fc.assert(fc.asyncProperty(...arbitraries, counted), parameters);
  expect(kept, `cases kept of ${all}`).toBeGreaterThanOrEqual(all * keeps);
}
