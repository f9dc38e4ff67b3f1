import {type Tool, takesNextWord, toolNamed} from './tools.ts';

export interface Role {
  /** The tool that reads the word. */
  tool: string;
  /** The first characters that would make it an option. */
  prefixes: string;
  /** The word is a part of a program in this language. */
  code?: 'shell' | 'other';
  /** What the word is to the tool, unless it is read as an option. */
  operand?: 'file' | 'pattern';
}

interface Reading {
  name: string;
  tool: Tool | undefined;
  ended: boolean;
  operands: number;
  hasProgram: boolean;
  /** One of the written words is grep's `-e` or `-f`, so no operand is the pattern. */
  hasPattern: boolean;
  /** The last word, where that was an option. */
  flag?: string;
}

const PATTERN_FLAG = /^(?:-[a-zA-Z]*[ef]|--reg|--file(?:=|$))/;

/** How each word of a simple command will be read, seeing through sudo, xargs, ssh and the like. */
export function rolesOf(words: {text: string; literal: boolean}[]): Role[] {
  let reading: Reading | undefined;
  // Behind ssh or eval, a shell reads every word once more.
  let reread: Role['code'];
  const hasPattern = words.some(({text, literal}) => literal && PATTERN_FLAG.test(text));
  return words.map(({text, literal}) => {
    if (!reading) {
      reading = start(text, hasPattern);
      return {tool: 'the shell', prefixes: '-'};
    }
    const {name, tool = {}, flag} = reading;
    const role: Role = {tool: name, prefixes: prefixesAt(reading, text), code: reread, operand: operandAt(reading)};
    reading.flag = undefined;
    const isCode = flag !== undefined && tool.code?.flags?.test(flag);
    if (isCode || (flag && takesNextWord(tool, flag))) {
      reading.hasProgram ||= isCode || flag === '-f';
      return isCode ? {...role, code: reread ?? tool.code?.language} : {...role, prefixes: ''};
    }
    if (!reading.ended && /^-./.test(text)) {
      if (text === '--') reading.ended = !tool.passesOn;
      // `sh -c -- SCRIPT` and `sh -c -e SCRIPT` still have their script to come.
      reading.flag = text === '--' ? flag : text;
      return role;
    }
    const runs = tool.runs !== undefined && reading.operands >= tool.runs;
    if (tool.code?.operands === 'all' && (runs || tool.runs === undefined)) reread = tool.code.language;
    const isProgram = tool.code?.operands === 'first' && reading.operands === 0 && !reading.hasProgram;
    reading.operands++;
    // In `docker exec web sh -c ..` and `kubectl exec web -- ls ..`, an operand starts another command.
    const nests = literal && (!reading.tool || tool.passesOn) && (reading.ended || toolNamed(text)?.code);
    if (runs ? !/^\w+=/.test(text) : nests) reading = start(text, hasPattern);
    else if (tool.optionsFirst && text !== '') reading.ended = true;
    return {...role, code: reread ?? (isProgram ? tool.code?.language : undefined)};
  });
}

function start(name: string, hasPattern: boolean): Reading {
  return {name, tool: toolNamed(name), ended: false, operands: 0, hasProgram: false, hasPattern};
}

function prefixesAt({name, tool, ended}: Reading, text: string): string {
  if (/^(?:\[\[?|test|case|:)$/.test(name) || tool?.options?.test(text) === false) return '';
  return (ended ? '' : '-') + (tool?.plus ? '+' : '');
}

function operandAt({tool, flag, operands, hasPattern}: Reading): Role['operand'] {
  // A long flag that is not listed may take the word as its value.
  if (!tool?.operands || /^--[^=]+$/.test(flag ?? '')) return undefined;
  return tool.operands === 'files' || operands > 0 || hasPattern ? 'file' : 'pattern';
}
