import type {Word} from './nodes.ts';

/** The ways in which an arm's patterns spell one flag. */
export interface Spelling {
  flag: string;
  /** As a word of its own. */
  bare: boolean;
  /** With text attached: `--name=*`, `-n*`. */
  attached: boolean;
}

const FLAG = /^(?:--?[A-Za-z\d][\w.+-]*|-[?@#])$/;

export function spellingsOf(patterns: Word[]): Spelling[] {
  const spellings = new Map<string, Spelling>();
  for (const {text, live} of patterns.flatMap(expandClass)) {
    // Alone, an unquoted `-?` is meant as any letter; beside `-h` it is meant as itself.
    if (live && text === '-?' && patterns.length === 1) continue;
    const stem = live ? /^(-[^=*?]+)=\??\*$|^(-\w)\??\*$/.exec(text) : null;
    const flag = stem?.[1] ?? stem?.[2] ?? text;
    if (!FLAG.test(flag)) continue;
    const spelling = spellings.get(flag) ?? {flag, bare: false, attached: false};
    spelling[stem ? 'attached' : 'bare'] = true;
    spellings.set(flag, spelling);
  }
  return withoutAbbreviations([...spellings.values()]);
}

/** What the flags that match a pattern such as `--verb*` start with. */
export function prefixOf({text, live}: Word): string | undefined {
  return live ? /^(-[\w-]*)\??\*$/.exec(text)?.[1] : undefined;
}

/** `-[a-c]` is `-a`, `-b` and `-c`. */
export function expandClass(pattern: Word): Word[] {
  const [, head = '', members] = (pattern.live && /^(-?)\[([\w-]{1,62})\]$/.exec(pattern.text)) || [];
  if (!members) return [pattern];
  const letters = members.replace(/(\w)-(\w)/g, (_, from: string, to: string) => {
    const first = from.charCodeAt(0);
    return Array.from({length: to.charCodeAt(0) - first + 1}, (_, step) => String.fromCharCode(first + step)).join('');
  });
  return [...letters].map((letter) => ({text: head + letter, live: false}));
}

/** Some scripts list every abbreviation: `--ver | --vers | --versi | ...`. */
function withoutAbbreviations(spellings: Spelling[]): Spelling[] {
  const stems = new Set(spellings.map(({flag}) => flag.slice(0, -1)));
  const isCut = ({flag}: Spelling) => flag.startsWith('--') && stems.has(flag);
  return spellings.filter(isCut).length > 1 ? spellings.filter((each) => !isCut(each)) : spellings;
}
