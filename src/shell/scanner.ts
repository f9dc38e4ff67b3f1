import {UserError} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {type Dialect, rulesOf} from './dialect.ts';
import type {Syntax} from './rules.ts';

export interface Span {
  start: number;
  end: number;
}

/** A position in shell source, shared by the functions that read its tokens, words and quotes. */
export class Scanner {
  readonly source: string;
  readonly syntax: Syntax;
  at = 0;
  private depth = 0;

  constructor(source: string, dialect: Dialect) {
    this.source = source;
    this.syntax = rulesOf(dialect).syntax;
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  /** The character at the position, or `offset` from it; empty past the end. */
  peek(offset = 0): string {
    return this.source.charAt(this.at + offset);
  }

  next(): string {
    return this.done ? '' : this.source.charAt(this.at++);
  }

  /** What the sticky `pattern` matches at the position. Undefined, too, for a pattern that the dialect lacks. */
  sees(pattern: RegExp | undefined): string | undefined {
    if (!pattern) return undefined;
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0];
  }

  take(pattern: RegExp | undefined): string | undefined {
    const found = this.sees(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  since(start: number): string {
    return this.source.slice(start, this.at);
  }

  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting) {
      throw new UserError(`The line is nested more than ${LIMITS.nesting} levels deep. Simplify it.`);
    }
    const result = read();
    this.depth--;
    return result;
  }

  unclosed(opening: string): never {
    const what = /['"]/.test(opening) ? `quote ${opening}` : opening;
    throw new UserError(`The ${what} is never closed. Close it, or escape it if it is meant as text.`);
  }
}
