import {cached} from '../../store/cache.ts';
import {loadPage} from './load.ts';
import {Manual} from './manual.ts';
import {readOpening, readTitle} from './page.ts';
import {pageFolders} from './roots.ts';

let manual: Manual | undefined;

/** One line on each tool, from the index that `man` keeps. Empty where there is none. */
export async function toolSummaries(): Promise<Map<string, string>> {
  const folders = pageFolders();
  const summaries = await cached(['summaries', folders], folders, async () => {
    const {capture} = await import('../../system/capture.ts');
    const {stdout, failure} = await capture(['apropos', '.'], {env: {...process.env, MANWIDTH: '400', LC_ALL: 'C'}});
    return {value: stdout.split('\n').flatMap(readIndexLine), isFinal: !failure && stdout !== ''};
  });
  return new Map(summaries);
}

/** The NAME line of one tool's page. */
export function toolSummary(name: string): string | undefined {
  manual ??= new Manual(pageFolders());
  const file = manual.find(name);
  return file && readTitle(readOpening(loadPage(file)?.text ?? '')).summary;
}

/** `ls (1)  - text` from man-db, `gzip, gunzip(1) - text` from mandoc. */
function readIndexLine(line: string): [string, string][] {
  const [, names, summary = ''] = /^([^()]{1,400})\([18]\w*\)\s+- (.+)/.exec(line) ?? [];
  if (!names || summary === '(unknown subject)') return [];
  return names.split(',').map((name) => [name.trim(), summary]);
}
