// Scores the search: is a right answer first, or among the first five rows? docs/search.md describes the files.
// usage: npm run find-tasks [-- [--misses] [--cache FOLDER] TASKS.tsv...]
import {mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {Context} from '../../src/cli/context.ts';
import {searcher} from '../../src/cli/reports/search.ts';
import {reasonOf} from '../../src/system/error.ts';

const {values, positionals} = parseArgs({
  options: {misses: {type: 'boolean'}, cache: {type: 'string'}},
  allowPositionals: true,
});
const ownFiles = ['launcher-unseen', 'forms-unseen', 'launcher', 'forms'].map((name) => `bench/search/${name}.tsv`);
const files = positionals.length > 0 ? positionals : ownFiles;

// The user's history, menus and tldr pages would change the ranking.
const home = mkdtempSync(join(tmpdir(), 'optui-search-'));
process.env.HOME = home;
for (const name of ['XDG_CONFIG_HOME', 'XDG_STATE_HOME', 'XDG_DATA_HOME', 'XDG_CACHE_HOME']) delete process.env[name];
if (values.cache) process.env.XDG_CACHE_HOME = resolve(values.cache);
const searchers = new Map<string, ReturnType<typeof searcher>>();
try {
  for (const file of files) await score(file);
} finally {
  rmSync(home, {recursive: true, force: true});
}

async function score(file: string): Promise<void> {
  const tasks = readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map(readTask);
  let [first, five] = [0, 0];
  for (const {form, query, answers} of tasks) {
    const lines = (await linesFound(form, query)).slice(0, 5);
    const place = lines.findIndex((line) => answers.some((answer) => gives(line, answer)));
    if (place === 0) first++;
    if (place >= 0) five++;
    if (place !== 0 && values.misses) console.log(`${place + 1 || '-'} ${query}: ${lines.slice(0, 3).join('  //  ')}`);
  }
  const share = (count: number) => `${((100 * count) / tasks.length).toFixed(1)}%`;
  console.log(`${file}: ${tasks.length} tasks, first ${share(first)}, in the first five ${share(five)}`);
}

/** A line with two columns is a task for the launcher, and one with three is for a tool's form. */
function readTask(line: string): {form: string; query: string; answers: string[]} {
  const columns = line.trim().split('\t');
  const [form = '', query = '', answers = ''] = columns.length > 2 ? columns : ['', ...columns];
  const [tool] = form.split(' ');
  return {form, query, answers: answers.split(form ? /[;,]/ : ';').map((answer) => `${tool} ${answer}`)};
}

/** A form that cannot be opened finds nothing, so its tasks count as misses. */
async function linesFound(form: string, query: string): Promise<string[]> {
  const [tool, ...args] = form.split(' ');
  const made =
    searchers.get(form) ??
    searcher(new Context({search: ''}), tool ? {tool, args, tail: []} : undefined).catch((error) => {
      console.error(`${form}: ${reasonOf(error)}`);
      return async () => [];
    });
  searchers.set(form, made);
  return (await (await made)(query)).map(({line}) => line);
}

function gives(line: string, answer: string): boolean {
  const words = line.split(/\s+/).map((word) => word.replace(/^['"]+|['"]+$/g, ''));
  const [program = '', ...needed] = answer.trim().split(/\s+/);
  const has = (wanted: string) => words.some((word) => spells(word, wanted));
  return words.includes(program) && needed.every((spellings) => spellings.split('|').some(has));
}

/** The word itself or with a value attached. A short flag may also stand in a bundle. */
function spells(word: string, wanted: string): boolean {
  if (word === wanted || word.startsWith(`${wanted.replace(/=+$/, '')}=`)) return true;
  if (!/^-\w$/.test(wanted) || !/^-\w/.test(word)) return false;
  return word.startsWith(wanted) || (/^-[a-z]+$/i.test(word) && word.includes(wanted.charAt(1)));
}
