import {readTokens, type Token} from '../../shell/lexer.ts';
import {Scanner, type Span} from '../../shell/scanner.ts';
import {UserError} from '../../system/error.ts';
import type {Template} from '../model.ts';
import {MARK, MARKS, type Marked, mark, marksIn, unmark} from './marks.ts';
import {type Quoting, type Visitor, walkWord} from './word.ts';

export interface TemplateWord {
  /** Without its quotes. */
  template: Template;
  /** It stays one word, however many values go in. */
  whole: boolean;
}

/** What has to be known of a script before values can go in. */
export interface Script extends Marked {
  /** By mark. None for one in a comment. */
  slots: Map<number, Quoting>;
  /** The names whose values the shell would read as a sum. */
  integers: Set<string>;
  /** Every simple command, however deep, without its assignments and redirections. */
  commands: TemplateWord[][];
  /** Those of the outermost level. */
  tokens: Token[];
}

interface Edit extends Span {
  text: string;
}

const OPENER = /^(?:!|\{|do|elif|else|if|then|until|while)$/;
const ASSIGNMENT = /^(\w+)\+?=/;
const NUMERIC_TEST = /^-(?:eq|ne|lt|le|gt|ge|v)$/;

/** Throws where a placeholder stands in a spot that no quoting makes safe. */
export function scanScript(template: Template): Script {
  return new ScriptReader(mark(template)).read();
}

class ScriptReader implements Visitor {
  readonly #script: Script;
  readonly #commented = new Set<number>();
  readonly #summed = new Set<string>();
  readonly #assignments: [variable: string, typed: string, text: string][] = [];
  readonly #edits: Edit[] = [];

  constructor(marked: Marked) {
    this.#script = {...marked, slots: new Map(), integers: new Set(), commands: [], tokens: []};
  }

  read(): Script {
    const script = this.#script;
    script.tokens = this.#level(new Scanner(script.source, 'bash'), false);
    const unsure = script.names.find((_, number) => !script.slots.has(number) && !this.#commented.has(number));
    if (unsure) {
      throw new UserError(`no quoting keeps {${unsure}} as data where it stands. Assign it to a shell variable first.`);
    }
    const expanded = new Set(script.source.match(/(?<=\$\{?)\w+/g));
    for (const [variable, typed, text] of this.#assignments) {
      // In bash, a variable's text is evaluated where its name stands in a sum.
      if (this.#summed.has(variable)) this.#needIntegers(typed);
      // Where it is expanded is not followed, so it counts as an argument of an unknown tool.
      else if (expanded.has(variable) && text.includes(MARK)) {
        const words = [[`a command that uses $${variable}`], unmark(text.replace(ASSIGNMENT, ''), script.names)];
        script.commands.push(words.map((template) => ({template, whole: true})));
      }
    }
    return {...script, source: edited(script.source, this.#edits)};
  }

  slot(number: number, quoting: Quoting): void {
    this.#script.slots.set(number, quoting);
  }

  arithmetic(expression: string): void {
    for (const number of marksIn(expression)) this.slot(number, 'arithmetic');
    for (const name of expression.match(/\w+/g) ?? []) this.#summed.add(name);
    this.#needIntegers(expression);
  }

  commands(scanner: Scanner): void {
    scanner.nested(() => this.#level(scanner, true));
    if (scanner.done) scanner.unclosed('$(');
  }

  backticks(start: number, end: number): void {
    const scanner = new Scanner(this.#script.source.slice(0, end), 'bash');
    scanner.at = start;
    this.#level(scanner, false);
  }

  #level(scanner: Scanner, nested: boolean): Token[] {
    const tokens = readTokens(scanner, [], nested);
    const end = scanner.at;
    const documents: Token[] = [];
    let words: TemplateWord[] = [];
    for (const [index, token] of tokens.entries()) {
      scanner.at = token.start;
      if (token.kind === 'comment') for (const number of marksIn(token.text)) this.#commented.add(number);
      else if (token.document !== undefined) documents.push(token);
      else if (token.kind === 'operator') {
        if (scanner.next() === '\n') for (const redirect of documents.splice(0)) this.#document(scanner, redirect);
        words = [];
      } else this.#word(scanner, token, words, [tokens[index - 1], tokens[index + 1]]);
    }
    scanner.at = end;
    return tokens;
  }

  #word(scanner: Scanner, token: Token, words: TemplateWord[], neighbours: (Token | undefined)[]): void {
    const typed = scanner.source.slice(token.start, token.end);
    const [, variable] = ASSIGNMENT.exec(typed) ?? [];
    const isArgument = token.kind === 'word' && words.length > 0;
    const rest = typed.replace(MARKS, MARK);
    const plain = isArgument && /^[\0\w./:=@,+%*-]+$/.test(rest) && !/[<>]/.test(scanner.source.charAt(token.end));
    const alone = plain && rest === MARK;
    const text = walkWord(scanner, token.end, alone ? 'alone' : plain ? 'bare' : 'tight', this);

    if (variable) this.#assignments.push([variable, typed, text]);
    const compared = neighbours.some((other) => NUMERIC_TEST.test(other?.text ?? '')) && scanner.source.includes('[[');
    if (compared) for (const name of typed.match(/\w+/g) ?? []) this.#summed.add(name);
    this.#needIntegers(compared ? typed : (/^\w+\[([^\]]*)\]\+?=/.exec(typed)?.[1] ?? ''));

    if (token.kind !== 'word' || (!isArgument && (variable || OPENER.test(typed)))) return;
    if (words.length === 0) this.#script.commands.push(words);
    words.push({template: unmark(text, this.#script.names), whole: !alone});
  }

  /** A quoted here-document expands nothing, so one that takes a value is rewritten as its unquoted equal. */
  #document(scanner: Scanner, redirect: Token): void {
    const start = scanner.at;
    for (const _ of redirect.document?.match(/\n/g) ?? []) scanner.take(/[^\n]*\n?/y);
    const [body, end] = [scanner.since(start), scanner.at];
    const typed = scanner.source.slice(redirect.start, redirect.end);
    if (!/['"\\]/.test(typed)) {
      scanner.at = start;
      walkWord(scanner, end, 'double', this);
    } else if (body.includes(MARK) && /^\w+$/.test(redirect.text)) {
      for (const number of marksIn(body)) this.slot(number, 'double');
      this.#edits.push({...redirect, text: typed.replace(/['"\\]/g, '')});
      this.#edits.push({start, end, text: body.replace(/[\\$`]/g, '\\$&')});
    }
    scanner.at = end;
    scanner.take(/[^\n]*\n?/y);
  }

  #needIntegers(text: string): void {
    for (const number of marksIn(text)) this.#script.integers.add(this.#script.names[number] ?? '');
  }
}

function edited(source: string, edits: Edit[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const parts = sorted.map(({start, text}, index) => source.slice(sorted[index - 1]?.end, start) + text);
  return parts.join('') + source.slice(sorted.at(-1)?.end);
}
