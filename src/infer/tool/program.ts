import {basename} from 'node:path';
import {realPath} from '../../store/real-path.ts';
import {which} from '../../system/which.ts';
import {readStrings} from './strings.ts';

/** The file that does an executable's work, behind links and a one-line wrapper. */
export interface Program {
  path: string;
  isScript: boolean;
  /** The strings of a compiled program, where they can be read. */
  strings?: string;
  /** BusyBox or Toybox: their applets are not the tools that pages of the same name describe. */
  isMultiCall: boolean;
}

const WRAPPER = /^(?:exec +)?([\w./+-]+)((?: +[\w=-]+)*) +"\$@"$/;

export function readProgram(executable: string): Program {
  const own = describe(realPath(executable));
  const wrapped = own.script && wrappedProgram(own.script, basename(executable));
  const {path, script, strings} = wrapped ? describe(realPath(wrapped)) : own;
  const isMultiCall = /^(?:busy|toy)box/.test(basename(path)) || /BusyBox v\d|toybox \[--long/.test(strings ?? '');
  return {path, isScript: script !== undefined, strings, isMultiCall};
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
  const lines = script.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line));
  const [, program, words = ''] = (lines.length === 1 && WRAPPER.exec(lines[0]?.trim() ?? '')) || [];
  const isSameTool = words.split(' ').every((word) => !word || word === name || word.startsWith('-'));
  return program && isSameTool ? which(program) : undefined;
}
