// How hosts are written in an inventory, in a menu and after --host: `web1`, `db:2222`, `[::1]:22`, `web[01:20]`.
import {UserError} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {checkedHost, type Host} from '../target/host.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LONGEST = 1000;

/** A port after an IPv6 address needs the brackets. */
const WITH_PORT = [/^\[(.+)\]:(\d+)$/, /^((?:[^:[\]]|\[[^\]]*\])+):(\d+)$/];

/** The names that `text` stands for, and the port that they share. */
export function readDestination(text: string): {names: string[]; port?: string} {
  if (text.length > LONGEST) throw new UserError(`A host's name cannot be longer than ${LONGEST} characters.`);
  const [, pattern = text, port] = WITH_PORT.map((form) => form.exec(text)).find(Boolean) ?? [];
  const names = expandRanges(pattern);
  for (const name of names) checkedHost({name, port});
  return {names, port};
}

/** Outside an inventory the port stays in the name, so that two ports of one machine are two hosts. */
export function hostsAt(text: string): Host[] {
  const {names, port} = readDestination(text);
  return names.map((name) =>
    port === undefined ? {name} : {name: `${name.includes(':') ? `[${name}]` : name}:${port}`, address: name, port},
  );
}

function expandRanges(pattern: string): string[] {
  const refuse = (reason: string): never => {
    throw new UserError(`"${pattern}" ${reason}.`);
  };
  let names = [''];
  for (const [index, part] of pattern.split(/\[([^[\]]*)\]/).entries()) {
    if (index % 2 === 0 && /[[\]]/.test(part)) refuse('has a bracket without its partner');
    const endings = index % 2 === 0 ? [part] : valuesOf(part, LIMITS.hosts / names.length, refuse);
    names = names.flatMap((name) => endings.map((ending) => name + ending));
  }
  return names;
}

function valuesOf(range: string, most: number, refuse: (reason: string) => never): string[] {
  const [, from, to = '', stride = '1'] = /^(\d*|[a-z]):(\d+|[a-z])(?::(0*[1-9]\d*))?$/i.exec(range) ?? [];
  const isNumeric = /\d/.test(to);
  if (from === undefined || isNumeric === /[a-z]/i.test(from))
    return refuse('has no range such as [1:20], [01:20:2] or [a:f] between its brackets');
  const width = /^0./.test(from) ? from.length : 0;
  if (width > 0 && to.length !== width) refuse('has a leading zero, so both ends of its range need the same length');
  const position = (end: string) => (isNumeric ? Number(end) : LETTERS.indexOf(end));
  const count = Math.floor((position(to) - position(from)) / Number(stride)) + 1;
  if (count < 1) refuse('has a range that ends before it starts');
  if (!(count <= most)) refuse(`stands for more than the limit of ${LIMITS.hosts} hosts`);
  return Array.from({length: count}, (_, step) => {
    const at = position(from) + step * Number(stride);
    return isNumeric ? String(at).padStart(width, '0') : LETTERS.charAt(at);
  });
}
