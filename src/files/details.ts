import {type Disk, localDisk} from './disk.ts';

const DAY = 24 * 3600;
const AGE_UNITS = [
  ['y', 365 * DAY],
  ['mo', 30 * DAY],
  ['d', DAY],
  ['h', 3600],
  ['m', 60],
  ['s', 1],
] as const;

/** Size and age in at most four columns each. Only an ordinary file has a size. `now` is in milliseconds. */
export function detailsOf(path: string, now: number, disk: Disk = localDisk): {size: string; age: string} | undefined {
  const details = disk.stat(path);
  if (!details) return undefined;
  const {kind, size, modified} = details;
  return {
    size: kind === 'file' && size !== undefined ? shortSize(size) : '',
    age: size === undefined ? '' : shortAge((now - modified) / 1000),
  };
}

function shortSize(bytes: number): string {
  let amount = bytes;
  let unit = 0;
  for (; amount >= 999.5; unit++) amount /= 1024;
  return `${unit > 0 && amount < 9.95 ? amount.toFixed(1) : Math.round(amount)}${'BKMGTPE'[unit]}`;
}

export function shortAge(seconds: number): string {
  const unit = AGE_UNITS.find(([, length]) => seconds >= length);
  return unit ? `${Math.floor(seconds / unit[1])}${unit[0]}` : 'now';
}
