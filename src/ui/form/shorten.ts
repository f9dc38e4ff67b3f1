// Shortening a row's label and summary to the columns that they have.

import {lineWidth, span} from '../kit/spans.ts';
import {glyph} from '../kit/theme.ts';

const fits = (text: string, width: number) => text.length <= width * 2 && lineWidth([span(text)]) <= width;

const ASIDE = /^\([^()]*\) | \([^()]*\)(?!\w)/g;
/** A summary that stops before one of these still reads as a whole clause. */
const JOINT =
  /[;,:] | \(| -{1,2} | (?=(?:and then|but|so|which|when|if|unless|instead of|rather than|even|by \w+ing|without|using|while|before|after|as well as) )/g;
/** Up to its first comma, a sentence with such a start says only when it applies. */
const CONDITION = /^(?:if|when|while|unless|with|without|for|in|on|by|after|before|instead|normally|usually)\b/i;
const LOOSE_END = /(?:[ ,;:(|]+(?:(?:the|an?|of|to|in|on|for|by|with|from|as|at|and|or|that|is|are|be)\b)?)+$/;

/** A summary gives up its asides, then its later clauses, and only then single words. */
export function shortSummary(text: string, width: number): string {
  if (fits(text, width)) return text;
  const plain = text.slice(0, width * 4).replace(ASIDE, '');
  if (fits(plain, width)) return plain;
  const clauseEnd = [...plain.matchAll(JOINT)].findLast(({index}) => index < width)?.index ?? 0;
  const isClause = clauseEnd >= width / 2 && !CONDITION.test(plain);
  return cutAtWord(plain, width, isClause ? clauseEnd : undefined);
}

/** Ends after a whole word that means something, unless that would lose more than half of the room. */
export function cutAtWord(text: string, width: number, end = text.lastIndexOf(' ', width - 1)): string {
  if (fits(text, width) || end < width / 2) return text;
  const more = glyph('more');
  const head = text.slice(0, end).replace(LOOSE_END, '');
  return head.endsWith(more) ? head : head + more;
}

/** A recipe's words give up the first part of each blank's name, then the longest values, so that the flags still show. */
export function shortRecipe(line: string, width: number): string {
  if (fits(line, width)) return line;
  const more = glyph('more');
  const words: string[] = line.replace(/\{(?:\w+-)+(\w+)\}/g, '{$1}').match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? [];
  const text = () => words.filter((word, at) => word !== more || words[at - 1] !== more).join(' ');
  const flagOf = (word: string) => /^-[\w-]+=/.exec(word)?.[0] ?? '';
  const values = words.filter((word) => word.length > 2 && (word[0] === '-' ? flagOf(word) : /[^\w-]/.test(word)));
  for (const value of values.sort((a, b) => b.length - a.length)) {
    if (!fits(text(), width)) words[words.indexOf(value)] = flagOf(value) + more;
  }
  return cutAtWord(text(), width);
}
