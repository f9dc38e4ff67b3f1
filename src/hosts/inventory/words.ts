import {UserError} from '../../system/error.ts';

const PIECE = /(\s+)|#.*|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s#'"\\]+)|(.)/gs;

/** Splits as Ansible does, with Python's shlex: nothing is expanded, and `#` starts a comment even inside a word. */
export function splitWords(line: string): string[] {
  const words: string[] = [];
  let startsWord = true;
  for (const [, space, single, double, escaped, plain, stray] of line.matchAll(PIECE)) {
    if (stray) throw new UserError(stray === '\\' ? 'A backslash ends this line.' : `A ${stray} is never closed.`);
    const text = single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain;
    if (text !== undefined) words.push((startsWord ? '' : words.pop()) + text);
    startsWord = space !== undefined;
  }
  return words;
}
