import type {Token} from '../../shell/scan/tokens.ts';

/** No line with a comment worth reading has more. */
const LINE_TOKENS = 24;
const NOT_PROSE = /^(?:shellcheck|todo|fixme|xxx|past (?:argument|value)|fall ?through|nothing)\b|^[^a-z]*$|;;|^\w+=/i;

/** The comment that ends the line on which the token at `index` stands. */
export function commentAfter(tokens: Token[], index: number): string | undefined {
  const line = tokens.slice(index, index + LINE_TOKENS);
  const end = line.find(({kind, text}) => kind === 'comment' || kind === 'pattern' || text === '\n');
  return end?.kind === 'comment' ? prose([end]) : undefined;
}

/** The comment beside, above or just inside the arm whose patterns start at `head` and whose statements at `body`. */
export function armComment(tokens: Token[], head: number, body: number): string | undefined {
  let top = head;
  while (tokens[top - 2]?.kind === 'comment' && tokens[top - 3]?.text === '\n') top -= 2;
  return commentAfter(tokens, body) ?? block(tokens, top) ?? block(tokens, body + 1);
}

function block(tokens: Token[], index: number): string | undefined {
  const lines: Token[] = [];
  for (let at = index; tokens[at]?.kind === 'comment'; at += 2) lines.push(tokens[at] as Token);
  return prose(lines);
}

function prose(comments: Token[]): string | undefined {
  const lines = comments.map(({text}) => text.replace(/^#+/, '').trim());
  return lines.filter((line) => !NOT_PROSE.test(line)).join(' ') || undefined;
}
