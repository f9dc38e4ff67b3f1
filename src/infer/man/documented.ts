import {realPath} from '../../store/real-path.ts';
import {loadPage} from './load.ts';
import {Manual} from './manual.ts';
import {pageFolders} from './roots.ts';

/** Whether the page of a tool or a subcommand mentions a flag anywhere. Undefined where there is no page. */
export function isDocumented(flag: string, command: readonly string[], executable: string): boolean | undefined {
  const manual = new Manual(pageFolders([realPath(executable)]));
  const file = manual.find(command.join('-')) ?? manual.find(command[0] ?? '');
  const source = file && loadPage(file)?.text;
  if (!source) return undefined;
  // Roff writes a dash as `\-`, and changes the font in the middle of a word.
  const text = source.replace(/\\f(?:\[\w*\]|\(..|.)|\\[&%:]/g, '').replaceAll('\\-', '-');
  return new Set(text.match(/(?<![\w-])--?\w[\w-]*/g)).has(flag);
}
