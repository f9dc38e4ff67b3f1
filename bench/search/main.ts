// Scores the search: is a right answer first, or among the first five rows?
// usage: npm run find-tasks [-- [--misses] TASKS.tsv...]
//
// A line of a file is what a person types, a tab, and the right answers with `;` between them. An answer is a program
// and the words that its line must hold, with `|` between spellings. After another tab may follow a tool and its
// subcommands, whose form is then searched in place of the launcher.
import {mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {Context} from '../../src/cli/context.ts';
import {searcher} from '../../src/cli/reports/search.ts';

const {values, positionals} = parseArgs({options: {misses: {type: 'boolean'}}, allowPositionals: true});
const files = positionals.length > 0 ? positionals : ['bench/search/launcher.tsv', 'bench/search/forms.tsv'];

// The user's history, menus and tldr pages would change the ranking.
const home = mkdtempSync(join(tmpdir(), 'optui-search-'));
process.env.HOME = home;
for (const name of ['XDG_CONFIG_HOME', 'XDG_STATE_HOME', 'XDG_DATA_HOME', 'XDG_CACHE_HOME']) delete process.env[name];
const searchers = new Map<string, ReturnType<typeof searcher>>();
try {
  for (const file of files) await score(file);
} finally {
  rmSync(home, {recursive: true, force: true});
}

async function score(file: string): Promise<void> {
  const tasks = readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'));
  let [first, five] = [0, 0];
  for (const task of tasks) {
    const [query = '', answers = '', form = ''] = task.split('\t');
    const lines = (await (await searcherFor(form))(query)).slice(0, 5).map(({line}) => line);
    const place = lines.findIndex((line) => answers.split(';').some((answer) => gives(line, answer)));
    if (place === 0) first++;
    if (place >= 0) five++;
    if (place !== 0 && values.misses) console.log(`${place + 1 || '-'} ${query}: ${lines.slice(0, 3).join('  //  ')}`);
  }
  const share = (count: number) => `${((100 * count) / tasks.length).toFixed(1)}%`;
  console.log(`${file}: ${tasks.length} tasks, first ${share(first)}, in the first five ${share(five)}`);
}

function searcherFor(form: string) {
  const [tool, ...args] = form.split(' ');
  const made = searchers.get(form) ?? searcher(new Context({search: ''}), tool ? {tool, args, tail: []} : undefined);
  searchers.set(form, made);
  return made;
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
