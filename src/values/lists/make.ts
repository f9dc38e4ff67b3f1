import {pathFrom} from '../../system/which.ts';
import type {ListReader, ListRow, MachineList} from './list.ts';

const USUAL_NAMES = ['GNUmakefile', 'makefile', 'Makefile'];
const MOST_FILES = 50;
const LONGEST_EXPANSION = 100_000;

const INCLUDE = /^\s*(?:-|s)?include\s+([^#]+)/;
const ASSIGNMENT = /^\s*(?:(?:export|override)\s+)*([\w.-]+)\s*([?+!]|:{0,3})=([^#]*)/;
const RULE = /^([^:=#]+?)&?::?(?![:=])(.*)/;
const DIRECTIVE = /^\s*(?:ifn?eq|ifn?def|else|vpath|export)\b/;
/** An innermost `$(...)` or `${...}`. */
const REFERENCE = /\$\(([^()]*)\)|\$\{([^{}]*)\}/g;
/** Stands for text that only make could work out. */
const UNKNOWN = '\0';

/** Read from the makefile's text, because even `make -n` and `make -q` run its `$(shell ...)` calls. */
export const makeTargets: MachineList = {
  title: 'Targets',
  subjectWords: ['makefile'],
  async read(reader, {subject, folder}) {
    const makefiles = new Makefiles(reader, folder);
    await makefiles.read(subject ? [subject] : USUAL_NAMES);
    return [...makefiles.targets];
  },
};

class Makefiles {
  /** Each with the `## comment` that describes it. */
  readonly targets = new Map<string, ListRow[number]>();
  readonly #variables = new Map<string, string>();
  #filesRead = 0;

  constructor(
    private readonly reader: ListReader,
    private readonly folder?: string,
  ) {}

  /** The first of `names` that exists, and the files that it includes. */
  async read(names: string[]): Promise<void> {
    if (++this.#filesRead > MOST_FILES) return;
    const paths = names.map((name) => pathFrom(this.folder, name));
    for (const line of statementsOf(await this.reader.text(...paths))) {
      const [, included] = INCLUDE.exec(line) ?? [];
      if (included === undefined) this.#readStatement(line);
      else for (const name of knownWords(this.#expand(included))) await this.read([name]);
    }
  }

  #readStatement(line: string): void {
    const [, variable, operator, value = ''] = ASSIGNMENT.exec(line) ?? [];
    if (variable) {
      const before = this.#variables.get(variable);
      const text = operator === '!' ? UNKNOWN : this.#expand(value).trim();
      if (operator === '+') this.#variables.set(variable, `${before ?? ''} ${text}`);
      else if (operator !== '?' || before === undefined) this.#variables.set(variable, text);
      return;
    }
    const [, names = '', rest = ''] = (!DIRECTIVE.test(line) && RULE.exec(this.#expand(line))) || [];
    // `all: CFLAGS = -g` sets a variable, and makes no rule.
    if (ASSIGNMENT.test(rest)) return;
    const description = /##\s*(.*)/.exec(rest)?.[1]?.replaceAll(UNKNOWN, '...');
    for (const name of knownWords(names)) {
      if (!/^\.[^/]*$|%/.test(name)) this.targets.set(name, this.targets.get(name) ?? description);
    }
  }

  #expand(text: string): string {
    let length = 0;
    const expanded = text.replace(REFERENCE, (_, inParentheses, inBraces) => {
      const value = this.#variables.get(inParentheses ?? inBraces) ?? UNKNOWN;
      length += value.length;
      return length > LONGEST_EXPANSION ? UNKNOWN : value;
    });
    return expanded === text || expanded.length > LONGEST_EXPANSION ? expanded : this.#expand(expanded);
  }
}

/** Whole lines, without recipes and the bodies of `define`. */
function statementsOf(text: string): string[] {
  let depth = 0;
  const lines = text.replace(/\\\r?\n\s*/g, ' ').split(/\r?\n/);
  return lines.filter((line) => {
    if (/^ *(?:(?:export|override)\s+)*define\s/.test(line)) depth++;
    else if (/^ *endef\b/.test(line)) depth--;
    return depth <= 0 && !line.startsWith('\t');
  });
}

const knownWords = (text: string) => text.split(/\s+/).filter((word) => word && !/[\0$]/.test(word));
