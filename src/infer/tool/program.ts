import {closeSync, openSync, readFileSync, readSync} from 'node:fs';
import {basename} from 'node:path';
import {realPath} from '../../store/real-path.ts';
import {attempt} from '../../system/error.ts';
import {statOf, which} from '../../system/which.ts';
import {toPath} from '../../text/bytes.ts';
import {MAX_BYTES, readSections} from './elf.ts';

/** The file that does an executable's work, behind links and a plain wrapper. */
export interface Program {
  path: string;
  /** Its source, if it is a script. */
  script?: string;
  /** The strings of a compiled program, where they can be read. */
  strings?: string;
  /** BusyBox or Toybox: their applets are not the tools that pages of the same name describe. */
  isMultiCall: boolean;
  /** The applet that a wrapper script starts. Its help can be run without running the script. */
  applet?: string;
}

/** Go's runtime alone is larger. */
const MIN_GO_BYTES = 1_000_000;
export const MULTI_CALL = /^(?:busy|toy)box/;
const WRAPPER = /^(?:exec +|command +)?"?([\w./+-]+)"?((?: +[\w=-]+)*) +(?:"\$@"|"\$\{@\}"|\$\{1\+"\$@"\}|\$[@*]);?$/;
/** Lines that a plain wrapper may have before its command: comments, shell settings and variables. */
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

/**
 * The text in an executable, a character for each byte: of an ELF program only the sections with its strings and
 * imports, and all of any other file. Undefined where it cannot be read or is too large.
 */
function readStrings(file: string): string | undefined {
  const sections = readSections(file, ['.rodata', '.dynstr', '.data']);
  if (sections) return sections.map(({content}) => content.toString('latin1')).join('\0');
  return (statOf(file)?.size ?? 0) > MAX_BYTES ? undefined : attempt(() => readFileSync(toPath(file), 'latin1'));
}

/** Whether a program written in Go holds `text`. Go's programs are too large to be read whole for their strings. */
export function goProgramHolds(file: string, text: string): boolean {
  if ((statOf(file)?.size ?? 0) < MIN_GO_BYTES || readSections(file, ['.go.buildinfo'])?.length === 0) return false;
  const descriptor = attempt(() => openSync(toPath(file), 'r'));
  if (descriptor === undefined) return false;
  const chunk = Buffer.allocUnsafe(MAX_BYTES);
  let [found, length] = [false, chunk.length];
  for (let at = 0; !found && length === chunk.length; at += chunk.length - text.length) {
    length = attempt(() => readSync(descriptor, chunk, 0, chunk.length, at)) ?? 0;
    found = chunk.subarray(0, length).includes(text);
  }
  closeSync(descriptor);
  return found;
}
