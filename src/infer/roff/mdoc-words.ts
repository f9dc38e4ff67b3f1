import {BOLD, ITALIC, ROMAN} from './inline.ts';

// biome-ignore format: a table
const ENCLOSURES: Record<string, string> = {
  Op: '[]', Bq: '[]', Brq: '{}', Aq: '<>', Pq: '()', Dq: '""', Qq: '""', Sq: "''", Ql: "''",
};
const OPENERS: Record<string, string> = {Oo: '[', Bo: '[', Bro: '{', Ao: '<', Po: '(', Do: '"', Qo: '"', So: "'"};
const CLOSERS: Record<string, string> = {Oc: ']', Bc: ']', Brc: '}', Ac: '>', Pc: ')', Dc: '"', Qc: '"', Sc: "'"};
// biome-ignore format: a table
const SYSTEMS: Record<string, string> = {
  Ux: 'UNIX', At: 'AT&T UNIX', Bx: 'BSD', Bsx: 'BSD/OS', Fx: 'FreeBSD', Nx: 'NetBSD', Ox: 'OpenBSD', Dx: 'DragonFly',
};
const STYLE =
  /^(Fl|Ar|Nm|Xr|Cm|Ic|Sy|Pa|Em|Va|Li|No|Ev|Dv|Er|Tn|Ad|An|Cd|Fa|Fn|Ft|Lk|Mt|Ms|Sx|St|Vt|Ns|Ap|Pf|Ta|X[oc])$/;
const CLOSING = /^[.,:;)\]?!]$/;

export function isInlineMacro(word: string): boolean {
  return STYLE.test(word) || [ENCLOSURES, OPENERS, CLOSERS, SYSTEMS].some((table) => Object.hasOwn(table, word));
}

/** Builds running text from mdoc's inline macros, which may stand anywhere among the words of a line. */
export class MdocText {
  /** The tool's name, which a bare `Nm` repeats. */
  name = '';
  /** Off between `.Sm off` and `.Sm on`. */
  spacing = true;
  /** The next word follows with no space. */
  tight = true;

  /** The text of one line. It starts with a space unless it joins what came before. */
  render(words: string[]): string {
    let text = '';
    let style = '';
    const closers: string[] = [];
    const add = (piece: string, {before = false, after = false} = {}) => {
      text += this.tight || before ? piece : ` ${piece}`;
      this.tight = after || !this.spacing;
    };
    let end = words.length;
    while (end > 1 && CLOSING.test(words[end - 1] ?? '')) end--;

    for (let at = 0; at < end; at++) {
      const word = words[at] ?? '';
      if (CLOSING.test(word)) add(word, {before: true});
      else if (word === '(' || word === '[') add(word, {after: true});
      else if (word === '|' || word === '...') add(word);
      else if (!isInlineMacro(word)) add(styled(style, word));
      else {
        const next = at + 1 < end ? (words[at + 1] ?? '') : undefined;
        const bare = next === undefined || isInlineMacro(next) || /^[.,:;)\]|]$/.test(next);
        const opener = ENCLOSURES[word]?.charAt(0) ?? OPENERS[word];
        style = word;
        if (opener) add(opener, {after: true});
        if (word in ENCLOSURES) closers.push(ENCLOSURES[word]?.charAt(1) ?? '');
        else if (word in CLOSERS) add(CLOSERS[word] ?? '', {before: true});
        else if (word in SYSTEMS) add(SYSTEMS[word] ?? '');
        else if (word === 'Ns') this.tight = true;
        else if (word === 'Ap') add("'", {before: true, after: true});
        else if (word === 'Pf') add(words[++at] ?? '', {after: true});
        else if (word === 'Xr' && !bare) add(`${words[++at]}(${words[++at] ?? ''})`);
        else if (word === 'Fl' && bare) add(`${BOLD}-${ROMAN}`, {after: next !== undefined && isInlineMacro(next)});
        else if (word === 'Ar' && bare) add(`${ITALIC}file${ROMAN} ...`);
        else if (word === 'Nm' && bare) add(BOLD + this.name + ROMAN);
        else if (word === 'Nm') this.name ||= next ?? '';
      }
    }
    for (const piece of [...closers.reverse(), ...words.slice(end)]) add(piece, {before: true});
    return text;
  }
}

function styled(macro: string, word: string): string {
  if (macro === 'Fl') return `${BOLD}-${word}${ROMAN}`;
  if (macro === 'Ar') return ITALIC + word + ROMAN;
  return /^(Cm|Ic|Sy|Nm)$/.test(macro) ? BOLD + word + ROMAN : word;
}
