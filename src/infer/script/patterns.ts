import type {ScriptWord} from './nodes.ts';

/** The ways in which an arm's patterns spell one flag. */
export interface Spelling {
  flag: string;
  /** As a word of its own. */
  bare: boolean;
  /** With text attached: `--name=*`, `-n*`. */
  attached: boolean;
  /** The values that are spelled out: `--color=auto`. */
  values: string[];
}

const FLAG = /^(?:--?[A-Za-z\d][\w.+-]*|-[?@#])$/;

export function spellingsOf(patterns: ScriptWord[]): Spelling[] {
  const spellings = new Map<string, Spelling>();
  for (const {text, live} of patterns.flatMap(expandClass)) {
    // Alone, an unquoted `-?` is meant as any letter; beside `-h` it is meant as itself.
    if (live && text === '-?' && patterns.length === 1) continue;
    const stem = (live ? /^(-[^=*?]+(?==)|-\w)=?\??\*$/ : /^(-[^=]+)=(.+)$/).exec(text);
    const flag = stem?.[1] ?? text;
    if (!FLAG.test(flag)) continue;
    const spelling = spellings.get(flag) ?? {flag, bare: false, attached: false, values: []};
    if (stem?.[2]) spelling.values.push(stem[2]);
    spelling[stem ? 'attached' : 'bare'] = true;
    spellings.set(flag, spelling);
  }
  return withoutAbbreviations([...spellings.values()]);
}

/** What the flags that match a pattern such as `--verb*` start with. */
export function prefixOf({text, live}: ScriptWord): string | undefined {
  return live ? /^(-[\w-]*)\??\*$/.exec(text)?.[1] : undefined;
}

/** `-[a-c]` is `-a`, `-b` and `-c`. */
export function expandClass(pattern: ScriptWord): ScriptWord[] {
  const [, head = '', members, tail = ''] =
    (pattern.live && /^(-?)\[([\w-]{1,62})\](\??\*)?$/.exec(pattern.text)) || [];
  if (!members) return [pattern];
  const letters = members.replace(/(\w)-(\w)/g, (_, from: string, to: string) => {
    const first = from.charCodeAt(0);
    return Array.from({length: to.charCodeAt(0) - first + 1}, (_, step) => String.fromCharCode(first + step)).join('');
  });
  return [...letters].map((letter) => ({text: head + letter + tail, live: tail !== ''}));
}

/** Some scripts list every abbreviation: `--ver | --vers | --versi | ...`. */
function withoutAbbreviations(spellings: Spelling[]): Spelling[] {
  const sorted = spellings.map(({flag}) => flag).sort();
  const cut = new Set(sorted.filter((flag, at) => flag.startsWith('--') && sorted[at + 1]?.startsWith(flag)));
  // One such pair may be two real names: `--dry | --dry-run`.
  return spellings.filter(({flag}) => !cut.has(flag) || (cut.size === 1 && flag.length > 4));
}
