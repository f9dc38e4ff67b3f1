import {linesOf} from '../output.ts';
import {type ListReader, type MachineList, orElse} from './list.ts';

/** Linux gives people the ids from here up to that of `nobody`. */
const FIRST_PERSONAL_ID = 1000;
const NOBODY_ID = 65_534;

export const users: MachineList = {
  title: 'Users',
  async read(reader) {
    const rows = await database(reader, 'passwd');
    return rows.map(([name, , id, , details = '']) => {
      const [fullName] = details.split(',');
      return [name, `uid ${id}${fullName && fullName !== name ? `, ${fullName}` : ''}`];
    });
  },
};

export const groups: MachineList = {
  title: 'Groups',
  prefix: /^.*[:,]/,
  async read(reader) {
    const rows = await database(reader, 'group');
    return rows.map(([name, , id, members]) => [name, `gid ${id}${members ? `, with ${members}` : ''}`]);
  },
};

/** The entries of people and root, then those of services. `getent` also knows the accounts of a directory server. */
async function database(reader: ListReader, name: 'passwd' | 'group'): Promise<string[][]> {
  const lines = await reader.lines(['getent', name]).catch(orElse(() => reader.text(`/etc/${name}`).then(linesOf)));
  const rows = lines.filter((line) => !/^[#+-]/.test(line)).map((line) => line.split(':'));
  const isService = ([, , id]: string[]) => id !== '0' && (Number(id) < FIRST_PERSONAL_ID || Number(id) === NOBODY_ID);
  return rows.sort((a, b) => Number(isService(a)) - Number(isService(b)));
}
