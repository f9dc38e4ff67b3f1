import {scrolled} from './layout.ts';
import {Rows} from './Rows.tsx';
import type {Listing} from './screen.ts';
import {span} from './spans.ts';

/** The first row in view. Kept outside the component, so that a screen is found again as it was left. */
export interface Scroll {
  top: number;
}

export function List({
  listing,
  scroll,
  height,
  columns,
}: {
  listing: Listing;
  scroll: Scroll;
  height: number;
  columns: number;
}) {
  const {count, focus, empty = ''} = listing;
  scroll.top = scrolled(scroll.top, focus, count, height);
  const lines = Array.from({length: Math.min(height, count)}, (_, index) => listing.row(scroll.top + index));
  return <Rows lines={count > 0 ? lines : [[span(`  ${empty}`, 'faint')]]} height={height} columns={columns} />;
}
