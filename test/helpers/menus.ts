import {readFileSync} from 'node:fs';
import {filesBelow, scratch} from './scratch.ts';

/** A new folder holding `menu.json` and `files`. */
export function withMenu(shortcuts, variables = {}, files = {}) {
  return scratch({'menu.json': JSON.stringify({title: 'Team', variables, shortcuts}), ...files});
}

/** The text of every history, preset and cache file that optui has written in the test's home. */
export function storedText() {
  return filesBelow(process.env.HOME)
    .filter((file) => /\.jsonl?$/.test(file))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
}
