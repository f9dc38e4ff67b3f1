import {quoteWord} from '../shell/quote.ts';
import {rawEnvironment} from '../system/own-bytes.ts';
import {ignores} from '../system/processes.ts';
import {hasRawBytes} from '../text/bytes.ts';
import {isForeignBinary} from './foreign-binary.ts';

const SHELL_NAME = /^[A-Za-z_]\w*=/;
/** A shell sets these for itself. */
const SHELLS_OWN = ['PWD', 'OLDPWD', 'SHLVL'];

/**
 * Node passes only UTF-8 to a child, and gives it every signal's default action. Where that would change something,
 * and only then, `sh` sets things right and replaces itself with the command. Each word is quoted, and is its own
 * argument because one long script would hit the limit on a single argument.
 */
export function faithfulCommand(argv: readonly string[]): readonly string[] {
  const raw = rawEnvironment();
  const nohup = isUnderNohup();
  if (raw.length === 0 && !nohup && !argv.some(hasRawBytes) && !isForeignBinary(argv[0] ?? '')) return argv;

  const entries = Object.entries(process.env).map(([name, value]) => `${name}=${value}`);
  const restored = [...entries.filter((entry) => SHELLS_OWN.some((name) => entry.startsWith(`${name}=`))), ...raw];
  // Some shells drop names that they could not set, such as those of bash's exported functions.
  const odd = entries.filter((entry) => !SHELL_NAME.test(entry));
  const carrier = odd.length > 0 && !argv[0]?.includes('=') ? ['/usr/bin/env', '--', ...odd] : [];
  return [
    ...['/bin/sh', '-c', 'eval "$*"', 'optui'],
    ...(nohup ? ["trap '' HUP;"] : []),
    `unset ${SHELLS_OWN.join(' ')};`,
    ...restored.filter((entry) => SHELL_NAME.test(entry)).map((entry) => `export ${quote(entry)};`),
    'exec',
    ...[...carrier, ...argv].map(quote),
  ];
}

/** Node forgets which signals were ignored. But shells name the program that they start in `_`, and a parent may tell. */
function isUnderNohup(): boolean {
  return /(^|\/)nohup$/.test(process.env._ ?? '') || ignores(process.ppid, 'SIGHUP');
}

const quote = (word: string) => quoteWord(word, 'sh');
