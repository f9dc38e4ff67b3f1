import {linesOf} from '../output.ts';
import {type ListRow, type MachineList, orElse, withoutOctalEscapes} from './list.ts';

const MOST_INTERFACES = 10_000;

const columnsOf = (line: string) => line.trim().split(/\s+/);

/** Services first. Where systemd is not running, its unit files can still be listed. */
export const units: MachineList = {
  title: 'Units',
  switches: ['--user'],
  async read(reader, {switches}) {
    const list = async (...args: string[]) => {
      const lines = await reader.lines(['systemctl', ...switches, ...args, '--full', '--no-legend', '--no-pager']);
      return lines.map((line) => columnsOf(line.replace(/^[●*]/, '')));
    };
    const [loaded, files] = await Promise.all([
      list('list-units', '--all', '--plain').catch(orElse(() => [])),
      list('list-unit-files'),
    ]);
    const rows = [
      ...loaded.flatMap(([name, load, , state, ...title]) =>
        load === 'not-found' ? [] : [[name, `${state}:`, ...title]],
      ),
      ...files.map(([name, state]) => [name, state]),
    ];
    const isService = ([name]: ListRow) => Number(name?.endsWith('.service'));
    return rows.sort((a, b) => isService(b) - isService(a));
  },
};

/** Linux lists them in /sys. macOS and the BSDs have `ifconfig -l`. */
export const interfaces: MachineList = {
  title: 'Interfaces',
  async read(reader) {
    const names = await reader.target.listFolder('/sys/class/net', {depth: 1, most: MOST_INTERFACES}).then(
      (entries) => entries.filter(({isFolder}) => isFolder).map(({path}) => path),
      orElse(async () => (await reader.lines(['ifconfig', '-l'])).flatMap(columnsOf)),
    );
    return names.sort().map((name) => [name]);
  },
};

/** The kernel's own file systems come last. */
export const mounts: MachineList = {
  title: 'Mount points',
  async read(reader) {
    const table = linesOf(await reader.text('/proc/self/mounts'));
    const rows =
      table.length > 0
        ? table.map((line) => columnsOf(line).map(withoutOctalEscapes))
        : (await reader.lines(['mount'])).map((line) => /^(.+?) on (.+) \((\w+)/.exec(line)?.slice(1) ?? []);
    const isKernels = ([, point = '']: string[]) => Number(/^\/(?:proc|sys|dev|run)(?:\/|$)/.test(point));
    return rows
      .sort((a, b) => isKernels(a) - isKernels(b))
      .map(([device, point, type]) => [point, type, device === type ? '' : `on ${device}`]);
  },
};
