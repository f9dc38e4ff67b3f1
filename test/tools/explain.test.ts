import {expect, test} from 'vitest';
import {explain} from '../../src/command/explain.ts';
import {openForm} from '../helpers/form.ts';
import {scratch} from '../helpers/scratch.ts';

process.env.XDG_CACHE_HOME = scratch();

/** Each group of words in brackets, with the long flag or the operand that it is. */
async function reading(line) {
  const {state} = await openForm(line.split(' '));
  return explain(state.invocation)
    .map(({words, kind, name = ''}) => {
      const text = words.join(' ');
      return ['option', 'operand', 'unknown'].includes(kind)
        ? `[${text}: ${name.match(/--[a-z-]+/)?.[0] ?? (name || kind)}]`
        : text;
    })
    .join(' ');
}

test.each([
  ['git log -3', 'git log [-3: --max-count]'],
  ['head -20 f', 'head [-20: --lines] [f: FILE]'],
  ['dpkg -x a.deb out', 'dpkg [-x: --extract] [a.deb: ARCHIVE] [out: DIRECTORY]'],
  ['dpkg -f a.deb Version', 'dpkg [-f: --field] [a.deb: ARCHIVE] [Version: NAME]'],
  ['kill -9 1', 'kill [-9: --signal] [1: PID]'],
  ['kill -HUP -1', 'kill [-HUP: --signal] [-1: PID]'],
  ['ps aux', 'ps [aux: a; u; x]'],
  ['ssh host -p 22', 'ssh [host: DESTINATION] [-p 22: -p port]'],
  ['ssh host uptime -p', 'ssh [host: DESTINATION] uptime [-p: --pretty]'],
  ['git checkout -- f', 'git checkout -- [f: PATH]'],
  ['git checkout main -- f', 'git checkout [main: BRANCH] -- [f: PATH]'],
  ['nmap -p 22 host', 'nmap [-p 22: -p port ranges] [host: TARGET]'],
  ['dig MX @ns example.com', 'dig [MX: TYPE] [@ns: SERVER] [example.com: NAME]'],
  ['ip route add default via 192.0.2.1', 'ip route add [default: PREFIX] [via 192.0.2.1: via GATEWAY]'],
  ['make -j CC=cc all', 'make [-j: --jobs] [CC=cc: NAME=VALUE] [all: TARGET]'],
  ['journalctl -n 20 -b -1', 'journalctl [-n 20: --lines] [-b -1: --boot]'],
  ['iptables -I INPUT 1 -p tcp', 'iptables [-I INPUT: --insert] [1: RULE] [-p tcp: --protocol]'],
  ['curl -u ann:word x', 'curl [-u ann:****: --user] [x: URL]'],
  ['mysql -pword db', 'mysql [-p****: --password] [db: DATABASE]'],
  ['taskset -p 1', 'taskset [-p: --pid] [1: PID]'],
  ['cal 2024', 'cal [2024: YEAR]'],
  ['zstd -19 f', 'zstd [-19: -NUM] [f: FILE]'],
])('%s', async (line, expected) => {
  expect(await reading(line)).toBe(expected);
});
