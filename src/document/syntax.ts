import {Composer, CST, type ErrorCode, Lexer, type Node, Parser} from 'yaml';
import {LIMITS} from '../system/limits.ts';

export type Refuse = (offset: number, message: string) => never;

export const TOO_DEEP = `this is nested deeper than the limit of ${LIMITS.nesting} levels.`;

type ErrorPlace = number | number[] | {offset: number};

/** The root of the one document in `source`, with every scalar as text. Stops at the first fault. */
export function composeYaml(source: string, refuse: Refuse): Node | undefined {
  // The library's own check for duplicate keys takes quadratic time; the converter has one.
  const composer = new Composer({schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false});
  // Left alone, it builds an Error for each of a million faults before we see the first. It also catches what is
  // thrown here and reports that as a new fault, so the first is kept.
  let first: Parameters<Refuse> | undefined;
  Object.assign(composer, {
    onError(at: ErrorPlace, code: ErrorCode, message: string, isWarning?: boolean) {
      if (isWarning) return;
      first ??= [
        typeof at === 'number' ? at : Array.isArray(at) ? (at[0] ?? 0) : at.offset,
        syntaxMessage(code, message),
      ];
      refuse(...first);
    },
  });
  const [document, another] = composer.compose(boundedTokens(source, refuse));
  const [error] = document?.errors ?? [];
  if (error) refuse(error.pos[0], syntaxMessage(error.code, error.message));
  if (another?.contents && another.contents.range[1] > another.contents.range[0]) {
    refuse(another.range[0], 'a second document starts here; a file holds one.');
  }
  return document?.contents ?? undefined;
}

function syntaxMessage(code: ErrorCode, message: string): string {
  if (code === 'TAB_AS_INDENT') return 'a tab indents this line. Indent with spaces.';
  if (code === 'MULTILINE_IMPLICIT_KEY')
    return 'expected "name: value" on this line, with a plain space after the colon.';
  const needsQuotes = ['BLOCK_AS_IMPLICIT_KEY', 'BAD_SCALAR_START', 'UNEXPECTED_TOKEN'].includes(code);
  return `${message}.${needsQuotes ? ' Check the indentation, and put quotes around text with : { [ or @.' : ''}`;
}

/** Checks the limits while it reads, as the parser and the composer have none. Ends with the first error. */
function* boundedTokens(source: string, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser();
  let items = 0;
  for (const lexeme of lexemes(source, parser)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') refuse(token.offset, syntaxMessage('UNEXPECTED_TOKEN', token.message));
    }
    if (parser.stack.length > LIMITS.nesting + 1) refuse(parser.offset - lexeme.length, TOO_DEEP);
    if (SEPARATORS.has(lexeme) && ++items > LIMITS.documentItems) {
      refuse(parser.offset, `this file holds more than the limit of ${LIMITS.documentItems} items.`);
    }
  }
  yield* parser.end();
}

/** One of these goes with each field and each item of a list. */
const SEPARATORS = new Set([':', '-', ',', '?']);

/** YAML forbids a lone `-` in `[-, a]` and `default: -`. Here it is the word for stdin, so it is marked as text. */
function* lexemes(source: string, parser: Parser): Generator<string> {
  let brackets = 0;
  let previous = '';
  for (const lexeme of new Lexer().lex(source)) {
    const isText = previous === CST.SCALAR;
    // Between such a dash and a comma the lexer sees an empty text.
    const isGap = brackets > 0 && previous === '-' && source[parser.offset] === ',' && lexeme !== ',';
    if (isGap) continue;
    if (!isText && (lexeme === '[' || lexeme === '{')) brackets++;
    if (!isText && (lexeme === ']' || lexeme === '}')) brackets--;
    const isLoneValue = previous === ':' && /^- *(?:\n|#|$)/.test(source.slice(parser.offset, parser.offset + 80));
    if (!isText && lexeme === '-' && (brackets > 0 || isLoneValue)) yield CST.SCALAR;
    yield lexeme;
    if (isText || lexeme[0] !== ' ') previous = isText ? '' : lexeme;
  }
}
