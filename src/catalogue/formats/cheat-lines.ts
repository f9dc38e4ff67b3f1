/** The parts of a navi cheat file, as written. */
export interface CheatFile {
  cheats: Cheat[];
  /** By their tags. Two `%` lines with the same tags share their variables. */
  sections: Map<string, Section>;
}

export interface Cheat {
  line: number;
  tags: string;
  description: string;
  lines: string[];
}

export interface Section {
  /** What follows `$ name:`, by name. */
  variables: Map<string, {line: number; text: string}>;
  /** The tags after each `@`, with its line. */
  extended: Map<string, number>;
}

/** What a Markdown code fence holds: one script, whose `#` lines are comments, or cheats with their descriptions. */
type Fence = 'script' | 'cheats';

/** navi takes every line with `$` and a colon for a variable, and so loses `${EDITOR:-vi} f`. Here that is a command. */
const VARIABLE_LINE = /^\$(?:\s[^:]+|[^\s:{(/]+\s*):/;

export function splitCheatFile(text: string): CheatFile {
  const file: CheatFile = {cheats: [], sections: new Map()};
  let [tags, description] = ['', ''];
  let fence: Fence | undefined;
  let cheat: Cheat | undefined;
  const section = () => {
    const found = file.sections.get(tags) ?? {variables: new Map(), extended: new Map()};
    file.sections.set(tags, found);
    return found;
  };
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const [line, source] = [index + 1, lines[index] ?? ''];
    const sign = fence === 'script' ? '' : source.charAt(0);
    if (source.startsWith('```')) fence = fence ? undefined : fenceAt(lines, index, description);
    else if (sign === '%' || sign === '#') {
      if (sign === '%') tags = source.slice(1).trim();
      else description = source.slice(1).trim();
      cheat = undefined;
    } else if (sign === '@') section().extended.set(source.slice(1).trim(), line);
    else if (sign === '$' && VARIABLE_LINE.test(source)) {
      const parts = [source];
      while (parts.at(-1)?.endsWith('\\')) parts.push(parts.pop()?.replace(/\\+$/, '') ?? '', lines[++index] ?? '');
      const colon = source.indexOf(':');
      section().variables.set(source.slice(1, colon).trim(), {line, text: parts.join('').slice(colon + 1)});
      cheat = undefined;
    } else if (sign !== ';' && (cheat || source.trim() !== '')) {
      if (!cheat) file.cheats.push({line, tags, description, lines: []});
      cheat = file.cheats.at(-1);
      cheat?.lines.push(source);
    }
  }
  return file;
}

function fenceAt(lines: string[], index: number, description: string): Fence {
  return description === '' || lines[index + 1]?.startsWith('%') ? 'cheats' : 'script';
}
