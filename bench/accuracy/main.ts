// Compares inferred specs with the option tables that real tools hand to getopt. Needs cc, man and a build.
// usage: npm run accuracy [-- OPTION...]    optui gets the options, as in `-- --from man`
import {execFileSync, spawnSync} from 'node:child_process';
import {join} from 'node:path';
import type {Spec} from '../../src/spec/model.ts';
import {which} from '../../src/system/which.ts';
import {newPlace, OPTUI, scratchFolder} from '../setting.ts';

// biome-ignore format: a table
const TOOLS = [
  'addr2line', 'b2sum', 'base32', 'base64', 'blkid', 'cat', 'chcon', 'chmod', 'chown', 'chrt', 'cmp', 'comm', 'cp',
  'cut', 'date', 'df', 'diff', 'diff3', 'dircolors', 'dirname', 'dmesg', 'du', 'env', 'fallocate', 'findmnt', 'flock',
  'fold', 'free', 'grep', 'gzip', 'head', 'id', 'install', 'ionice', 'ipcs', 'join', 'last', 'ln', 'losetup', 'ls',
  'lsblk', 'lslocks', 'lsns', 'make', 'mkdir', 'mkfifo', 'mktemp', 'mv', 'namei', 'nl', 'nm', 'nproc', 'nsenter', 'od',
  'paste', 'patch', 'pgrep', 'pmap', 'ptx', 'readelf', 'realpath', 'rm', 'script', 'sdiff', 'sed', 'seq', 'setsid',
  'sha256sum', 'shuf', 'size', 'sort', 'split', 'ss', 'stat', 'stdbuf', 'strip', 'sysctl', 'tail', 'taskset', 'tee',
  'timeout', 'touch', 'tr', 'umount', 'unexpand', 'uniq', 'unshare', 'uptime', 'w', 'watch', 'wc', 'wipefs', 'xargs', 'xz',
];

/** Many tools answer these before they call getopt, and read `-5` by themselves. */
const NOT_SCORED = /^(?:--help|--version|-[hV?]|-\d+)$/;

/** For each flag, the value that it takes: 0 none, 1 required, 2 optional. */
type Table = Map<string, number>;

const {cwd, env} = newPlace();
const optuiOptions = process.argv.slice(2);
const recorder = join(scratchFolder(), 'record-getopt.so');
execFileSync('cc', ['-shared', '-fPIC', '-o', recorder, join(import.meta.dirname, 'record-getopt.c')]);

const totals = {tools: 0, documented: 0, wrong: 0, offered: 0, invented: 0};
for (const tool of TOOLS) {
  const real = which(tool) && realTable(tool);
  if (!real || real.size === 0) {
    console.log(`${tool}: skipped, as it is missing or does not call the C library's getopt`);
    continue;
  }
  const inferred = inferredTable(tool);
  const documented = [...documentedFlags(tool)].filter((flag) => real.has(flag) && !NOT_SCORED.test(flag));
  const wrong = documented.filter((flag) => inferred.get(flag) !== real.get(flag));
  const invented = [...inferred.keys()].filter((flag) => !real.has(flag) && !NOT_SCORED.test(flag));
  if (wrong.length > 0) console.log(`${tool}: missing or wrong: ${wrong.join(' ')}`);
  if (invented.length > 0) console.log(`${tool}: invented: ${invented.join(' ')}`);
  totals.tools++;
  totals.documented += documented.length;
  totals.wrong += wrong.length;
  totals.offered += inferred.size;
  totals.invented += invented.length;
}

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}% of ${whole}`;
console.log(`\n${totals.tools} tools`);
console.log(`right:    ${percent(totals.documented - totals.wrong, totals.documented)} documented flags`);
console.log(`invented: ${percent(totals.invented, totals.offered)} offered flags`);

function realTable(tool: string): Table {
  const {output} = spawnSync(tool, ['--no-such-option'], {
    cwd,
    env: {...env, LD_PRELOAD: recorder},
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: 5000,
  });
  // Reversed, since getopt takes the first mention of a flag.
  const rows = [...(output[3] ?? '').matchAll(/^(\S+) (\d)$/gm)].reverse();
  return new Map(rows.map(([, flag = '', value]) => [flag, Number(value)]));
}

function inferredTable(tool: string): Table {
  const json = print(process.execPath, [OPTUI, ...optuiOptions, '--dump-spec', '--json', tool]);
  const {options = []}: Spec = JSON.parse(json);
  return new Map(
    options.flatMap(({flags, negation, value}) => {
      const rows = flags.map((flag): [string, number] => [flag, value ? (value.optional ? 2 : 1) : 0]);
      return negation ? [...rows, [negation, 0]] : rows;
    }),
  );
}

/** The flags that start a line of the page or the help, as `man` and the tool print them. */
function documentedFlags(tool: string): Set<string> {
  const texts = [
    optuiOptions.includes('help') ? '' : print('man', [tool]),
    optuiOptions.includes('man') ? '' : print(tool, ['--help']),
  ];
  const headings = texts.join('\n').match(/^ {1,8}-[\w-]+(?:\S*(?: [^\s,-]+)?, -[\w-]+)*/gm) ?? [];
  return new Set(headings.flatMap((heading) => heading.match(/(?<= )-[\w-]+/g) ?? []));
}

function print(program: string, args: string[]): string {
  const {stdout, stderr} = spawnSync(program, args, {cwd, env: {...env, MANWIDTH: '1000'}, encoding: 'utf8'});
  return stdout || stderr;
}
