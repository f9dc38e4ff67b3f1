import {basename, dirname} from 'node:path';
import {hasWildcards, nameTest} from '../../files/wildcards.ts';
import {type ListReader, type ListRow, type MachineList, orElse} from './list.ts';

const SYSTEM_FOLDER = '/etc/ssh';
const MOST_FILES = 200;

/** Read from the config's text, because `ssh -G` takes one host at a time and runs `Match exec` commands. */
export const hosts: MachineList = {
  title: 'Hosts in the ssh config',
  subjectWords: ['configfile'],
  prefix: /^.*[@,]/,
  async read(reader, {subject}) {
    const {HOME: home = ''} = (await reader.target.environment()).variables;
    const config = new SshConfig(reader, home);
    await config.read(subject ?? `${home}/.ssh/config`, `${home}/.ssh`);
    // As in ssh, a config file that is named takes the place of both usual ones.
    if (!subject) await config.read(`${SYSTEM_FOLDER}/ssh_config`, SYSTEM_FOLDER);
    return config.rows();
  },
};

class SshConfig {
  readonly #hosts = new Map<string, {hostname?: string; user?: string}>();
  #filesRead = 0;

  constructor(
    private readonly reader: ListReader,
    private readonly home: string,
  ) {}

  rows(): ListRow[] {
    return Array.from(this.#hosts, ([name, {hostname, user}]) => [
      name,
      user ? `${user}@${hostname ?? name}` : hostname,
    ]);
  }

  /** A relative `Include` starts at `folder`. */
  async read(file: string, folder: string): Promise<void> {
    if (++this.#filesRead > MOST_FILES) return;
    let names: string[] = [];
    for (const line of (await this.reader.text(file)).split('\n')) {
      const [keyword, words] = parseLine(line);
      if (keyword === 'match') names = [];
      if (keyword === 'host') names = words.filter((word) => /^[^-!*?][^*?]*$/.test(word));
      if (keyword === 'include') {
        for (const word of words) for (const each of await this.#filesOf(word, folder)) await this.read(each, folder);
      }
      for (const name of names) {
        const host = this.#hosts.get(name) ?? {};
        if (keyword === 'hostname' || keyword === 'user') host[keyword] ??= words[0];
        this.#hosts.set(name, host);
      }
    }
  }

  async #filesOf(pattern: string, folder: string): Promise<string[]> {
    const path = /^~?\//.test(pattern) ? pattern.replace(/^~/, () => this.home) : `${folder}/${pattern}`;
    if (!hasWildcards(basename(path))) return [path];
    const parent = dirname(path);
    const entries = await this.reader.target.listFolder(parent, {depth: 1, most: MOST_FILES}).catch(orElse(() => []));
    const names = entries.map((entry) => entry.path).filter(nameTest(basename(path)));
    return names.sort().map((name) => `${parent}/${name}`);
  }
}

/** The keyword in lower case, and its arguments up to a comment. An `=` may stand between them. */
function parseLine(line: string): [keyword: string, words: string[]] {
  const [, keyword = '', rest = ''] = /^\s*(\w+)(?:\s*=|\s)(.*)/.exec(line) ?? [];
  const words = rest.replace(/(?:^|\s)#.*/, '').match(/(?:"[^"]*"|[^\s"])+/g) ?? [];
  return [keyword.toLowerCase(), words.map((word) => word.replaceAll('"', ''))];
}
