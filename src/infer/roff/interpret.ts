import {LIMITS} from '../../system/limits.ts';
import {evaluate, readCondition} from './condition.ts';
import {resolveCommon} from './inline.ts';

/** Takes what is left once roff's own language has run: lines of text and calls of formatting macros. */
export interface Formatter {
  text(line: string): void;
  call(name: string, words: string[]): void;
}

const REFERENCE = /\\(?:\\|(\*|n[-+]?)(?:\((..)|\[([^\]\\]{0,60})\]|(.)))/g;
/** A page's own version of one of these is a stand-in for old formatters; ours knows what it means. */
const STANDARD_MACRO = /^(S[HSYh]|[TIHLP]P|TQ|R[SE]|YS|OP|E[XE]|U[RE]|M[TER]|URL|MTO|[BI]|[BIR][BIR])$/;
// biome-ignore format: a table
const STANDARD_STRINGS = {lq: '"', rq: '"', Lq: '"', Rq: '"', q: '"', Lt: '<', Gt: '>', Le: '<=', Ge: '>=', Ba: '|', Am: '&'};

/** Runs the strings, registers, conditions and macro definitions of a page. */
export function interpret(source: string, formatter: Formatter): void {
  const strings = new Map(Object.entries(STANDARD_STRINGS));
  const registers = new Map([['.g', 1]]);
  const macros = new Map<string, string[]>();
  const elses: boolean[] = [];
  // What macros and strings may add, so that a page that calls itself ends in time that is in step with its size.
  let budget = 100_000 + 4 * source.length;
  let defining: {lines: string[]; end: string} | undefined;
  let skippedBraces = 0;

  const expand = (text: string, depth = 0): string =>
    !text.includes('\\*') && !text.includes('\\n')
      ? text
      : text.replace(REFERENCE, (whole, kind, pair, long, single) => {
          if (!kind) return whole;
          if (kind !== '*') return String(registers.get(pair ?? long ?? single) ?? 0);
          const value = strings.get(pair ?? long ?? single) ?? '';
          budget -= value.length + 1;
          return budget > 0 && depth < 8 ? expand(value, depth + 1) : '';
        });

  function run(line: string, depth: number): void {
    if (defining) {
      if (/^[.']\s*(\S+)/.exec(line)?.[1] === defining.end) defining = undefined;
      else defining.lines.push(line.replaceAll('\\\\', '\\'));
    } else if (skippedBraces > 0) skippedBraces += openBraces(line);
    else if (line[0] === '.' || line[0] === "'") request(expand(line), depth);
    else if (line !== '\\}') formatter.text(expand(line));
  }

  function request(line: string, depth: number): void {
    const [start = '', name = ''] = /^.\s*([^\s\\]*)\s*/.exec(line) ?? [];
    const rest = line.slice(start.length);
    if (!name || depth > LIMITS.nesting) return;
    if (name === 'if' || name === 'ie' || name === 'el') branch(name, rest, depth);
    else if (/^(de1?|am1?|ig|[da]s1?|nr)$/.test(name)) define(name, rest);
    else if (macros.has(name)) callMacro(macros.get(name) ?? [], splitWords(rest), depth);
    else formatter.call(name, splitWords(rest));
  }

  function branch(name: string, rest: string, depth: number): void {
    const isDefined = (other: string) => strings.has(other) || macros.has(other) || registers.has(other);
    const [holds, body] = name === 'el' ? [elses.pop(), rest] : readCondition(rest, isDefined);
    if (name === 'ie') elses.push(!holds);
    const first = body.replace(/^\\\{\s*/, '');
    if (!holds) skippedBraces = openBraces(body);
    else if (first) run(first, depth + 1);
  }

  function define(kind: string, rest: string): void {
    const [start = '', name = ''] = /^(\S*)\s*"?/.exec(rest) ?? [];
    const value = rest.slice(start.length);
    if (kind === 'nr') registers.set(name, (/^[-+]/.test(value) ? (registers.get(name) ?? 0) : 0) + evaluate(value));
    else if (kind[1] === 's') strings.set(name, (kind[0] === 'a' ? (strings.get(name) ?? '') : '') + value);
    else {
      defining = {lines: [], end: (kind === 'ig' ? name : value.trim()) || '.'};
      if (kind[0] === 'd' && !STANDARD_MACRO.test(name)) macros.set(name, defining.lines);
    }
  }

  function callMacro(lines: string[], words: string[], depth: number): void {
    const argument = (_: string, which: string) => {
      const text = budget < 0 ? '' : /\d/.test(which) ? (words[Number(which) - 1] ?? '') : words.join(' ');
      budget -= text.length;
      return text;
    };
    for (const line of lines) {
      budget -= line.length + 1;
      if (budget < 0) return;
      registers.set('.$', words.length);
      run(line.replace(/\\\$([\d*@])/g, argument), depth + 1);
    }
  }

  for (const line of logicalLines(source)) run(line, 0);
}

const openBraces = (text: string) => text.split('\\{').length - text.split('\\}').length;

/** Without comments, and with a line that ends in a backslash joined to the next. */
function logicalLines(source: string): string[] {
  const text = source
    .replace(/[\0-\x08]/g, '')
    // Converters turn the two dashes of a flag into an en dash.
    .replace(/\\fB–(?=[a-z])|[‐‑−]/g, (dash) => (dash.length > 1 ? '\\fB--' : '-'))
    .replace(/\\(?:\\|".*|#.*\n?|\n)/g, (found) => (found === '\\\\' ? found : ''));
  return resolveCommon(text).split('\n');
}

/** The arguments of a macro. Inside quotes, two quotes stand for one. */
function splitWords(text: string): string[] {
  if (!text.includes('"') && !text.includes('\\')) return text.match(/[^ \t]+/g) ?? [];
  const words: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ' || text[at] === '\t') continue;
    const quoted = text[at] === '"';
    const start = quoted ? ++at : at;
    for (; at < text.length; at++) {
      if (text[at] === '\\' || (quoted && text[at] === '"' && text[at + 1] === '"')) at++;
      else if (text[at] === (quoted ? '"' : ' ')) break;
    }
    words.push(quoted ? text.slice(start, at).replaceAll('""', '"') : text.slice(start, at));
  }
  return words;
}
