import {isFault, UserError} from '../../system/error.ts';
import {didYouMean} from '../../text/suggest.ts';
import {Inventory} from './inventory.ts';
import {splitWords} from './words.ts';

const SECTION = /^\[([^:\]\s]+)(?::(\w+))?\]\s*(?:#.*)?$/;
const KINDS = ['hosts', 'children', 'vars'];

export function readIni(text: string, file: string): Inventory {
  const inventory = new Inventory();
  const declared = new Set(inventory.groupNames);
  /** The first line that needs each group. It may be declared further down. */
  const needed = new Map<string, number>();
  let [group, kind] = ['ungrouped', 'hosts'];

  eachLine(text, file, (line, number) => {
    const need = (name: string) => needed.set(name, needed.get(name) ?? number);
    const section = SECTION.exec(line);
    if (section) {
      [, group = '', kind = 'hosts'] = section;
      if (!KINDS.includes(kind)) throw new UserError(`Expected [${group}], [${group}:children] or [${group}:vars].`);
      inventory.addGroup(group);
      if (kind === 'vars') need(group);
      else declared.add(group);
    } else if (/^\[(?:.*\]|[^\]]*)$/.test(line)) {
      throw new UserError("Expected a group's name in brackets, with no spaces: [web].");
    } else if (kind === 'children') {
      const [, child] = /^([^:\]\s]+)\s*(?:#.*)?$/.exec(line) ?? [];
      if (!child) throw new UserError(`Expected the name of a group, under [${group}:children].`);
      need(child);
      inventory.addChild(group, child);
    } else if (kind === 'vars') {
      inventory.addGroup(group).variables.set(...assignment(line));
    } else {
      const [pattern = '', ...assignments] = splitWords(line);
      if (/[^:]:$/.test(pattern)) throw new UserError(`Expected a port after "${pattern}".`);
      inventory.addHosts(group, pattern, new Map(assignments.map(assignment)));
    }
  });

  for (const [name, number] of needed) {
    if (!declared.has(name))
      throw new UserError(`${file}:${number}:1: There is no group [${name}].${didYouMean(name, declared)}`);
  }
  return inventory;
}

/** Passes over empty lines and comments, and puts the line's place before any fault in it. */
export function eachLine(text: string, file: string, read: (line: string, number: number) => void): void {
  for (const [index, line] of text.split('\n').entries()) {
    try {
      if (/^\s*[^\s#;]/.test(line)) read(line.trim(), index + 1);
    } catch (error) {
      throw isFault(error) ? new UserError(`${file}:${index + 1}:1: ${error.message}`) : error;
    }
  }
}

/** The word is not repeated in the message, as it may be part of a password. */
function assignment(text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  if (at < 0) throw new UserError('Expected NAME=VALUE. A line holds one host, and a value with spaces needs quotes.');
  return [text.slice(0, at).trim(), literal(text.slice(at + 1).trim())];
}

/** Ansible reads a value as Python where it can, which takes off one more pair of quotes, and a comment after them. */
function literal(value: string): string {
  const [, number, single, double] = /^(?:(\d+)|'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")\s*(?:#.*)?$/.exec(value) ?? [];
  return number ?? (single ?? double)?.replace(/\\(["'\\])/g, '$1') ?? value;
}
