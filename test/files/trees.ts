import {mkdirSync, writeFileSync} from 'node:fs';
import {dirname} from 'node:path';
import {FileSearch} from '../../src/files/search.ts';
import {toPath} from '../../src/text/bytes.ts';
import {scratch} from '../helpers/scratch.ts';

/** A new folder of empty files, whose names may hold raw bytes. A name that ends in `/` is a folder. */
export function tree(names) {
  const folder = scratch();
  for (const name of names) {
    const path = `${folder}/${name}`;
    mkdirSync(toPath(name.endsWith('/') ? path : dirname(path)), {recursive: true});
    if (!name.endsWith('/')) writeFileSync(toPath(path), '');
  }
  return folder;
}

export const numbered = (count, start = 'file-') => Array.from({length: count}, (_, at) => `${start}${at}.log`);

export const pathsOf = (found) => found.map(({path}) => path);

/** A search whose `ask` resolves with a query's final results. */
export function open(folder, scope = {}) {
  const reports = [];
  let waiting: (results) => void;
  const search = new FileSearch({folder, hidden: false, ignored: false, kind: 'path', ...scope}, (results) => {
    reports.push(results);
    if (results.settled && !results.walking) waiting?.(results);
  });
  const ask = (query = '', limit = 100) =>
    new Promise((resolve) => {
      waiting = resolve;
      search.setQuery(query, limit);
    });
  return {search, reports, ask};
}

export async function listed(folder, scope = {}, query = '') {
  const {search, ask} = open(folder, scope);
  await ask(query);
  return pathsOf(search.allMatches());
}
