/** All that optui knows about one shell's language. Each file in `dialects/` exports one. */
export interface DialectRules {
  /** The file names of the shells that speak it. */
  programs: RegExp;
  /** Its file also exports an `Integration` named `integration`, for `--init`. */
  hasIntegration?: boolean;
  quoting: Quoting;
  syntax: Syntax;
  /**
   * Whether the shell reads a token that has no expansions as sh does. `unquoted` is the token with each quoted part
   * replaced by `"`. Absent for a shell outside the Bourne family.
   */
  readsLikeSh?(unquoted: string, redirection: string | undefined): boolean;
}

export type QuoteWord = (word: string) => string;

/** How a command is written. */
export interface Quoting {
  /** Whether a word of printable characters needs no quotes. */
  isBare(word: string): boolean;
  /** Printable text in the most readable quotes that keep all of it literal. */
  inQuotes(text: string): string;
  /** A word in which the runs that `escaped` captures must be written as escapes. */
  withEscapes(word: string, escaped: RegExp): string;
  /** Whether a bare word in first place would be a keyword, an assignment or other syntax, and not a program's name. */
  isSyntaxAsCommand(word: string): boolean;
  /** The first word of a command, given how it is `quoted` as an argument. The default only quotes it where needed. */
  commandName?(word: string, quoted: string): string;
  /** A program's bare name, written so that the shell does not take it for an alias. */
  bypassAlias(name: string): string;
  /**
   * The start of a pipeline that writes each of `names`, followed by `ending`. `asArgument` quotes a name where needed.
   * `asString` always does, for places where a bare word would be a command or a number.
   */
  feed(names: readonly string[], ending: '\n' | '\0', asArgument: QuoteWord, asString: QuoteWord): string;
  /** Ends a row of a command that goes on in the next row. Empty if the shell has no such mark. */
  continuation: string;
  /** The shell cannot give a program bytes that are not UTF-8. */
  passesOnlyText?: boolean;
}

/** How a typed line is read. The patterns are sticky, apart from `commandPrefix`. */
export interface Syntax {
  /** What separates words, apart from a newline. */
  blank: RegExp;
  /** What ends a word. */
  delimiter: RegExp;
  operator: RegExp;
  /** A redirection, without its target. */
  redirect: RegExp;
  /** The escapes that work outside quotes. */
  escapes: Escape[];
  quotes: Quote[];
  /** A word that starts with a quote ends with that quote, so `'a'b` is two words. */
  quoteEndsWord?: boolean;
  /** A variable or a history reference. */
  reference: RegExp;
  /** Opens commands whose output becomes a part of the word, as `<(` does. `$(` always does. */
  substitution: RegExp;
  /** The same, at the start of a word only. */
  leadingSubstitution?: RegExp;
  /** Opens brackets inside a word that hold no commands, as in `@(a|b)` and `list=(a b)`. */
  list?: RegExp;
  /** Ends a substitution or a list. */
  closingBracket: RegExp;
  /** Stands before a program's name and counts as a part of it. */
  callOperator?: RegExp;
  /** It has `$((..))`, `((..))`, backticks and `case`. */
  hasBourneForms: boolean;
  /** A keyword that a command may follow. */
  commandPrefix?: RegExp;
  /** Whether the shell expands a word as a glob, a home folder or braces. Each quoted part is given as `"`. */
  isPattern(unquoted: string): boolean;
}

export interface Escape {
  pattern: RegExp;
  /** The text that a match stands for. Undefined if it is no escape after all. */
  decode(found: string): string | undefined;
}

export interface Quote {
  open: RegExp;
  close: RegExp;
  /** Tried before `close`. */
  escapes: Escape[];
  /** Variables and substitutions work inside. */
  expands?: boolean;
  /** Text inside that the shell expands although `expands` is not set. */
  live?: RegExp;
}
