import {UserError} from '../system/error.ts';
import type {Dialect} from './dialect.ts';
import {quoteWord} from './quote.ts';
import {inQuotes} from './quoting/quotes.ts';

/** The start of a pipeline that writes each of `names`, followed by `ending`, to the command put after it. */
export function feedPrefix(names: readonly string[], ending: '\n' | '\0', dialect: Dialect): string {
  if (dialect === 'powershell') return powershellPrefix(names, ending);
  // With no names, printf would still use its format once.
  if (names.length === 0) return "printf '' | ";
  const format = ending === '\n' ? "'%s\\n'" : "'%s\\0'";
  return `printf ${format} ${names.map((name) => quoteWord(name, dialect)).join(' ')} | `;
}

function powershellPrefix(names: readonly string[], ending: string): string {
  if (ending === '\0') {
    throw new UserError(
      'PowerShell ends piped text with a newline, so it cannot feed NUL-ended names. Use --feed, or another --shell.',
    );
  }
  // A bare word at the start of a pipeline would be run as a command.
  const strings = names.map((name) => {
    const quoted = quoteWord(name, 'powershell');
    return quoted === name ? inQuotes(name, 'powershell') : quoted;
  });
  return `${strings.join(', ') || '@()'} | `;
}
