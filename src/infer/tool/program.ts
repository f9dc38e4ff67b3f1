import {basename} from 'node:path';
import {realPath} from '../../store/real-path.ts';
import {which} from '../../system/which.ts';
import {readStrings} from './strings.ts';

/** The file that does an executable's work, behind links and a plain wrapper. */
export interface Program {
  path: string;
  /** Its source, if it is a script. */
  script?: string;
  /** The strings of a compiled program, where they can be read. */
  strings?: string;
  /** BusyBox or Toybox: their applets are not the tools that pages of the same name describe. */
  isMultiCall: boolean;
  /** What a wrapper asks of a multi-call program, whose help can then be had without running the wrapper. */
  applet?: string;
}

export const MULTI_CALL = /^(?:busy|toy)box/;
const WRAPPER = /^(?:exec +|command +)?"?([\w./+-]+)"?((?: +[\w=-]+)*) +(?:"\$@"|"\$\{@\}"|\$\{1\+"\$@"\}|\$[@*]);?$/;
/** Comments, shell settings and variables leave a wrapper what it is. */
const PREAMBLE = /^\s*(?:#|$|set [-+]|umask |unset |(?:export +)?\w+=(?:"[^"]*"|\S*)$|export \w+$)/;

export function readProgram(executable: string): Program {
  const own = describe(realPath(executable));
  const name = basename(executable);
  const wrapped = own.script ? wrappedProgram(own.script, name) : undefined;
  const {path, script, strings} = wrapped ? describe(realPath(wrapped)) : own;
  const isMultiCall = MULTI_CALL.test(basename(path)) || /BusyBox v\d|toybox \[--long/.test(strings ?? '');
  const applet = wrapped && MULTI_CALL.test(basename(path)) && !MULTI_CALL.test(name) ? name : undefined;
  return {path, script, strings, isMultiCall, applet};
}

function describe(path: string): {path: string; script?: string; strings?: string} {
  const text = readStrings(path);
  return text !== undefined && (text.startsWith('#!') || !text.includes('\0'))
    ? {path, script: text}
    : {path, strings: text};
}

/** A script whose only command is `exec bsdtar "$@"` or `busybox ls "$@"`. */
function wrappedProgram(script: string, name: string): string | undefined {
  if (script.length > 2000) return undefined;
  const lines = script.split('\n').filter((line) => !PREAMBLE.test(line));
  const [, program, words = ''] = (lines.length === 1 && WRAPPER.exec(lines[0]?.trim() ?? '')) || [];
  const isSameTool = words.split(' ').every((word) => !word || word === name || word.startsWith('-'));
  return program && isSameTool ? which(program) : undefined;
}
