import {Place} from '../../document/faults.ts';
import {parseYaml} from '../../document/yaml.ts';
import {UserError} from '../../system/error.ts';
import {didYouMean} from '../../text/suggest.ts';
import {Inventory, type Variables} from './inventory.ts';

const SECTIONS = ['hosts', 'children', 'vars'];

/** Reads JSON too. */
export function readYaml(text: string, file: string): Inventory {
  const {data, locate} = parseYaml(text, file, {keepsEmpty: true});
  const inventory = new Inventory();
  const top = new Place();
  for (const [name, group] of fieldsOf(data, top, 'groups')) {
    if (name === 'plugin' && typeof group === 'string') throw notStatic(file, 'configures an inventory plugin');
    readGroup(inventory, name, group, top.at(name));
  }
  const [fault] = top.faults;
  if (fault) throw new UserError(`${locate(fault.path, true)}: ${fault.message}`);
  return inventory;
}

export const notStatic = (file: string, what: string) =>
  new UserError(
    `${file} ${what}, which optui does not run.\nSave its hosts first: ansible-inventory -i ${file} --list --yaml > hosts.yaml`,
  );

function readGroup(inventory: Inventory, name: string, data: unknown, place: Place): void {
  const {variables} = inventory.addGroup(name);
  for (const [section, content] of fieldsOf(data, place, '"hosts:", "children:" or "vars:"')) {
    const here = place.at(section);
    // One name may stand for a map of that one name.
    const members = typeof content === 'string' && !isEmpty(content) ? {[content]: null} : content;
    if (section === 'vars') {
      for (const [key, value] of variablesIn(content, here)) variables.set(key, value);
    } else if (section === 'hosts') {
      for (const [pattern, own] of fieldsOf(members, here, 'hosts, each with a colon after it and no dash before it'))
        here.at(pattern).attempt(() => inventory.addHosts(name, pattern, variablesIn(own, here.at(pattern))));
    } else if (section === 'children') {
      for (const [child, group] of fieldsOf(
        members,
        here,
        'groups, each with a colon after it and no dash before it',
      )) {
        here.at(child).attempt(() => inventory.addChild(name, child));
        readGroup(inventory, child, group, here.at(child));
      }
    } else {
      here.fault(`A group has "hosts", "children" and "vars", and no "${section}".${didYouMean(section, SECTIONS)}`);
    }
  }
}

export function variablesIn(data: unknown, place = new Place()): Variables {
  return new Map(
    fieldsOf(data, place, 'variables, as "name: value"').flatMap(([name, value]) =>
      // An empty value takes back what a group has set.
      isEmpty(value) ? [[name, '']] : typeof value === 'string' ? [[name, value]] : [],
    ),
  );
}

const isEmpty = (data: unknown) => [undefined, null, '~', 'null', 'Null', 'NULL'].some((empty) => empty === data);

function fieldsOf(data: unknown, place: Place, expected: string): [string, unknown][] {
  if (data && typeof data === 'object' && !Array.isArray(data)) return Object.entries(data);
  if (!isEmpty(data)) place.fault(`Expected ${expected}.`);
  return [];
}
