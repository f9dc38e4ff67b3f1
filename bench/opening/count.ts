import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import type {Option} from '../../src/spec/model.ts';
import {flagsOf} from '../../src/spec/option.ts';

// Reading flags off a screen and out of cheat sheets. It shares no code with the form's own choice of options.

/** The options that these words name. `--name=x`, `-c:v` and `-O2` name one, and `-xzf` one for each letter. */
export function optionsIn(words: readonly string[], options: readonly Option[]): Set<Option> {
  const find = (flag: string) => options.find((option) => flagsOf(option).includes(flag));
  const read = (word: string): (Option | undefined)[] => {
    const whole = find(word) ?? find(word.replace('[no-]', '').replace(/[=:[].*/, ''));
    if (whole || !/^-\w/.test(word)) return [whole];
    const letters = [...word.slice(1)].map((letter) => find(`-${letter}`));
    const last = letters.findIndex((option) => !option || option.value);
    return last < 0 ? letters : letters[last] ? letters.slice(0, last + 1) : [];
  };
  return new Set(
    words.flatMap((word) => (word.startsWith('-') ? read(word) : [])).filter((each) => each !== undefined),
  );
}

/** The words of the left column of a form's list. A flag that a description mentions is not among them. */
export function wordsOnScreen(screen: string): {rows: string[]; recipes: string[]} {
  const lines = screen.split('\n');
  const list = lines.slice(
    2,
    lines.findIndex((line) => line.startsWith('──')),
  );
  const wordsOf = (pattern: RegExp) => list.flatMap((line) => pattern.exec(line)?.[1]?.split(/,? /) ?? []);
  return {rows: wordsOf(/^. [[(].[\])] +(.*?)(?: {2}|$)/), recipes: wordsOf(/^. try (.*?)(?: \| | {2}|$)/)};
}

/** The words after `command` in its sheet, which is a tldr page or a file of plain command lines. */
export function wordsInSheet(folder: string, command: readonly string[]): string[] {
  const page = `${command.join('-')}.md`;
  const file = [join('common', page), join('linux', page), command[0] ?? '']
    .map((name) => join(folder, name))
    .find(existsSync);
  const start = `${command.join(' ')} `;
  return (file ? readFileSync(file, 'utf8') : '')
    .replace(/\{\{\[(.*?)\|.*?\]\}\}/g, '$1')
    .replace(/\{\{|\}\}|`|'.*?'|".*?"|^[#>-].*/gm, '')
    .split(/\n|[|;]|&&/)
    .map((line) => line.trim().replace(/^sudo /, ''))
    .flatMap((line) => (line.startsWith(start) ? line.slice(start.length).split(/\s+/) : []));
}
