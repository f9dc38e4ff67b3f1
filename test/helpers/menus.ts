import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {scratch} from './scratch.ts';

/** A new folder holding `menu.json` and `files`. */
export function withMenu(shortcuts, variables = {}, files = {}) {
  return scratch({'menu.json': JSON.stringify({title: 'Team', variables, shortcuts}), ...files});
}

/** The text of every history, preset and cache file that optui has written in the test's home. */
export function storedText() {
  return readdirSync(process.env.HOME, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile() && /\.jsonl?$/.test(entry.name))
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
    .join('\n');
}
