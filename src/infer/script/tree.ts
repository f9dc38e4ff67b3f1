import {readTokens, type Token} from '../../shell/lexer.ts';
import {Scanner} from '../../shell/scanner.ts';
import {attempt} from '../../system/error.ts';
import {LIMITS} from '../../system/limits.ts';
import type {Arm, Branch, Command, Node} from './nodes.ts';

const CLOSER = /^(?:\}|\)|;;&?|;[&|]|do|done|elif|else|esac|fi|then)$/;

/** The statements of a script. What cannot be understood is passed over, and an unclosed quote ends the script. */
export function parseScript(source: string): Node[] {
  const parser = new Parser(source);
  const nodes: Node[] = [];
  do for (const node of parser.list()) nodes.push(node);
  while (parser.skip());
  return nodes;
}

class Parser {
  private readonly source: string;
  private readonly tokens: Token[] = [];
  private at = 0;
  private depth = 0;

  constructor(source: string) {
    this.source = source;
    attempt(() => readTokens(new Scanner(source, 'bash'), this.tokens));
  }

  skip(): Token | undefined {
    return this.tokens[this.at++];
  }

  /** Statements up to the next word that closes a construct. */
  list(): Node[] {
    const nodes: Node[] = [];
    if (this.depth >= LIMITS.nesting) return nodes;
    this.depth++;
    for (let token = this.tokens[this.at]; token && !CLOSER.test(this.syntax()); token = this.tokens[this.at]) {
      const isGap =
        token.kind === 'comment' || token.kind === 'pattern' || (token.kind === 'operator' && token.text !== '(');
      if (isGap) this.at++;
      else for (const node of this.chain()) nodes.push(node);
    }
    this.depth--;
    return nodes;
  }

  /** `a && b || c` becomes a branch that tests all but the last, since only that one is what the others guard. */
  private chain(): Node[] {
    const test: Node[] = [];
    let body = this.statement();
    let joint = '';
    while (/^(?:&&|\|\|)$/.test(this.syntax())) {
      joint = this.skip()?.text ?? '';
      while (this.take('\n'));
      for (const node of body) test.push(node);
      body = this.statement();
    }
    return joint
      ? [{kind: 'if', branches: [{test, body, negated: joint === '||', comment: commentAfter(this.tokens, this.at)}]}]
      : body;
  }

  private statement(): Node[] {
    this.take('!');
    if (this.take('{')) return this.until('}');
    if (this.take('(')) return this.until(')');
    if (this.take('if')) return [this.conditional()];
    if (this.take('case')) return [this.selection()];
    if (this.take('while') || this.take('until'))
      return [{kind: 'loop', test: this.until('do'), body: this.until('done')}];
    if (this.take('for')) {
      // `for name do` needs no separator.
      const each = this.syntax(1) === 'do' ? this.tokens.slice(this.at, ++this.at) : this.command().words;
      this.until('do');
      return [{kind: 'loop', test: [], each, body: this.until('done')}];
    }
    if (!this.take('function') && !(this.syntax(1) === '(' && this.syntax(2) === ')')) return [this.command()];
    const name = this.skip()?.text ?? '';
    if (this.syntax(1) === ')') this.at += 2;
    while (this.syntax() === '\n' || this.tokens[this.at]?.kind === 'comment') this.at++;
    return [{kind: 'function', name, body: this.take('{') ? this.until('}') : this.take('(') ? this.until(')') : []}];
  }

  private command(): Command {
    const command: Command = {kind: 'command', words: []};
    for (let token = this.tokens[this.at]; token; token = this.tokens[++this.at]) {
      if (token.kind === 'word') command.words.push(token);
      else if (token.kind !== 'redirect') break;
      else if (token.document !== undefined) command.document = token.document;
    }
    return command;
  }

  private conditional(): Node {
    const branches: Branch[] = [];
    do branches.push({test: this.until('then'), comment: commentAfter(this.tokens, this.at), body: this.list()});
    while (this.take('elif'));
    if (this.take('else')) branches.push({test: [], body: this.list()});
    this.take('fi');
    return {kind: 'if', branches};
  }

  private selection(): Node {
    const subject = this.skip()?.text ?? '';
    const arms: Arm[] = [];
    while (this.take('\n') || this.take('in'));
    for (let token = this.tokens[this.at]; token && token.kind !== 'word'; token = this.tokens[this.at]) {
      if (token.kind !== 'pattern') {
        this.at++;
        continue;
      }
      const first = this.at;
      while (this.tokens[this.at]?.kind === 'pattern') this.at++;
      const patterns = this.tokens.slice(first, this.at);
      this.take(')');
      const comment = armComment(this.tokens, first, this.at);
      arms.push({patterns, comment, body: this.list()});
    }
    this.take('esac');
    return {kind: 'case', subject, arms};
  }

  private until(closer: string): Node[] {
    const nodes = this.list();
    this.take(closer);
    return nodes;
  }

  private take(syntax: string): boolean {
    const found = this.syntax() === syntax;
    if (found) this.at++;
    return found;
  }

  /** An operator, or a word as typed, so that a quoted one is no keyword. */
  private syntax(offset = 0): string {
    const token = this.tokens[this.at + offset];
    if (token?.kind === 'word') return this.source.slice(token.start, token.end);
    return token?.kind === 'operator' ? token.text : '';
  }
}

/** No line with a comment worth reading has more. */
const LINE_TOKENS = 24;
const NOT_PROSE = /^(?:shellcheck|todo|fixme|xxx|past (?:argument|value)|fall ?through|nothing)\b|^[^a-z]*$|;;|^\w+=/i;

/** The comment that ends the line on which the token at `index` stands. */
function commentAfter(tokens: Token[], index: number): string | undefined {
  const line = tokens.slice(index, index + LINE_TOKENS);
  const end = line.find(({kind, text}) => kind === 'comment' || kind === 'pattern' || text === '\n');
  return end?.kind === 'comment' ? prose([end]) : undefined;
}

/** The comment beside, above or just inside the arm whose patterns start at `head` and whose statements at `body`. */
function armComment(tokens: Token[], head: number, body: number): string | undefined {
  let top = head;
  while (tokens[top - 2]?.kind === 'comment' && tokens[top - 3]?.text === '\n') top -= 2;
  return commentAfter(tokens, body) ?? commentBlock(tokens, top) ?? commentBlock(tokens, body + 1);
}

function commentBlock(tokens: Token[], index: number): string | undefined {
  const lines: Token[] = [];
  for (let at = index; tokens[at]?.kind === 'comment'; at += 2) lines.push(tokens[at] as Token);
  return prose(lines);
}

function prose(comments: Token[]): string | undefined {
  const lines = comments.map(({text}) => text.replace(/^#+/, '').trim());
  return lines.filter((line) => !NOT_PROSE.test(line)).join(' ') || undefined;
}
