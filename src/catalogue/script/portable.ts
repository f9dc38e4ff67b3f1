import {type Dialect, rulesOf} from '../../shell/dialect.ts';
import {readTokens} from '../../shell/lexer.ts';
import {Scanner} from '../../shell/scanner.ts';
import {attempt} from '../../system/error.ts';
import {visible} from '../../text/visible.ts';
import {BUILTINS} from './builtins.ts';

/**
 * Whether `script`, pasted at a prompt of `dialect`, does just what `interpreter -c` does with it: a line of plain
 * pipelines that leaves the shell as it was, with expansions only where the two shells are one.
 */
export function isPortable(script: string, interpreter: string, dialect: Dialect): boolean {
  const {quoting, readsLikeSh} = rulesOf(dialect);
  if (!readsLikeSh || visible(script) !== script) return false;
  const tokens = attempt(() => readTokens(new Scanner(script, dialect), []));
  let first = true;
  return !!tokens?.every(({kind, text, live, start, end}) => {
    const typed = script.slice(start, end);
    const isCommand = first && kind === 'word';
    if (kind !== 'redirect') first = kind === 'operator';
    if (kind === 'operator') return /^(?:\||\|\||&&|;)$/.test(typed);
    if (isCommand && (BUILTINS.test(text) || quoting.isSyntaxAsCommand(typed))) return false;
    const unquoted = typed.replace(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"/g, '"');
    if (kind === 'comment' || unquoted.includes('!') || (live && /\$[^(A-Z]|!/.test(typed))) return false;
    if (dialect === interpreter) return true;
    if (live || unquoted.includes('$') || (text === 'echo' && /\\|echo +-/.test(script))) return false;
    return readsLikeSh(unquoted, kind === 'word' ? undefined : typed);
  });
}
