import {maskWords} from '../command/unread-commands.ts';
import type {Dialect} from '../shell/dialect.ts';
import {quoteLine, quoteWord} from '../shell/quote.ts';
import {UserError} from '../system/error.ts';
import type {Action, Shortcut} from './model.ts';
import {fillScript} from './script/fill.ts';
import {isPortable} from './script/portable.ts';
import {type Script, scanScript} from './script/scan.ts';
import {fillTemplate} from './template.ts';
import {asWords, expandWord, textOf} from './words.ts';

export interface Rendering {
  /** With the tail. For `cd`, that word and the folder. */
  argv: string[];
  line: string;
}

type ValuesOf = (name: string) => string[];

/** The one way from values to a command, for the run and for all that is shown of it. `masked` hides secrets by shape. */
export function render(
  action: Action,
  shortcut: Shortcut,
  valuesOf: ValuesOf,
  style: {tail: string[]; dialect: Dialect; masked?: boolean},
): Rendering {
  const {tail, dialect, masked} = style;
  const hidden = (words: string[]) => (masked ? maskWords(words) : words);
  if (action.kind === 'steps') {
    if (tail.length > 0) throw noTail(shortcut, 'is a list of steps');
    const lines = action.steps.map((step) => render(step.action, shortcut, valuesOf, style).line);
    return {argv: [], line: lines.join('; ')};
  }
  if (action.kind !== 'shell') {
    if (action.kind === 'cd' && tail.length > 0) throw noTail(shortcut, 'only changes folder');
    const argv = hidden([...wordsOf(action, valuesOf), ...tail]);
    return {argv, line: quoteLine(argv, dialect)};
  }
  const script = scanScript(action.script);
  const {interpreter = 'sh'} = shortcut;
  const filled = fillScript(script, valuesOf);
  const takesArguments = /\$\{?[@*]/.test(script.source);
  if (tail.length > 0 && !takesArguments && !endsInCommand(script)) {
    throw noTail(shortcut, 'has a script with no "$@" and no command at its end');
  }
  const [text = ''] = hidden([
    takesArguments ? filled : [filled, ...tail.map((word) => quoteWord(word, 'sh'))].join(' '),
  ]);
  const argv = [interpreter, '-c', text, ...(takesArguments && tail.length > 0 ? [interpreter, ...hidden(tail)] : [])];
  return {argv, line: !takesArguments && isPortable(text, interpreter, dialect) ? text : quoteLine(argv, dialect)};
}

function wordsOf(action: Exclude<Action, {kind: 'shell' | 'steps'}>, valuesOf: ValuesOf): string[] {
  if (action.kind === 'cd') return ['cd', fillTemplate(action.folder, (name) => valuesOf(name).join(' '))];
  return asWords(action.words).flatMap((word) => expandWord(word, valuesOf).map(textOf));
}

function endsInCommand({tokens}: Script): boolean {
  const last = tokens.findLast(({kind}) => kind !== 'redirect');
  return last?.kind === 'word' && !/^(?:done|esac|fi|\}|\]\]?)$/.test(last.text);
}

function noTail({name}: Shortcut, reason: string): UserError {
  return new UserError(`@${name} ${reason}, so it takes no words after --.`);
}
