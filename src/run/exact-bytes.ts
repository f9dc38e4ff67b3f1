import {quoteWord} from '../shell/quote.ts';
import {rawEnvironment} from '../system/own-bytes.ts';
import {hasRawBytes} from '../text/bytes.ts';

/**
 * Node can only pass UTF-8 to a child. Where a word or the environment holds other bytes, and only then, `sh` rebuilds
 * them from escapes and replaces itself with the command. Each word is quoted, and is its own argument because
 * one long script would hit the limit on a single argument.
 */
export function withExactBytes(argv: readonly string[]): readonly string[] {
  const variables = rawEnvironment().filter((entry) => /^[A-Za-z_]\w*=/.test(entry));
  if (variables.length === 0 && !argv.some(hasRawBytes)) return argv;
  const quote = (word: string) => quoteWord(word, 'sh');
  const setUp = [
    ...variables.map((entry) => `export ${quote(entry)};`),
    ...['PWD', 'OLDPWD'].filter((name) => !(name in process.env)).map((name) => `unset ${name};`),
  ];
  return ['/bin/sh', '-c', 'eval "$*"', 'optui', ...setUp, 'exec', ...argv.map(quote)];
}
