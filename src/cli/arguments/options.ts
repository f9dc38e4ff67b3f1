import {SOURCE_NAMES} from '../../infer/sources/list.ts';
import {DIALECTS, INIT_SHELLS} from '../../shell/dialect.ts';
import type {OwnOption} from '../../shell/integration.ts';

/** The one table behind parsing, `--help` and completion. */
export const OWN_OPTIONS = {
  yes: {flags: ['-y', '--yes'], description: 'No form and no questions: check, then run or print'},
  print: {flags: ['-p', '--print'], description: 'Print the quoted line instead of running it'},
  json: {flags: ['--json'], description: 'Print as JSON'},
  shell: {
    flags: ['--shell'],
    value: 'NAME',
    choices: DIALECTS,
    description: 'Quote for this shell (default: from $SHELL)',
  },
  each: {flags: ['--each'], description: 'Run once for each file'},
  feed: {flags: ['--feed'], description: 'Give the files on stdin, one a line'},
  feed0: {flags: ['--feed0'], description: 'Give the files on stdin, NUL-ended'},
  spec: {flags: ['--spec'], value: 'FILE', file: true, description: 'Use this spec file'},
  optstring: {flags: ['--optstring'], value: 'S', description: "Make the spec from getopt's letters: +ab:c::"},
  longoptions: {flags: ['--longoptions'], value: 'L', description: 'And from its long options: all,file:,color::'},
  alternative: {flags: ['--alternative'], description: 'Those long options may take a single dash'},
  from: {
    flags: ['--from'],
    value: 'SOURCE',
    choices: SOURCE_NAMES,
    description: `Infer from one source alone: ${SOURCE_NAMES.join(', ')}`,
  },
  dumpSpec: {flags: ['--dump-spec'], description: 'Print the spec as YAML'},
  usage: {flags: ['--usage'], description: 'Print a usage text made from the spec'},
  explain: {flags: ['--explain'], description: 'Say what each word does'},
  check: {flags: ['--check'], file: true, description: 'Validate the spec and menu files that follow'},
  line: {flags: ['--line'], value: 'TEXT', description: 'Prefill from a line as typed in a shell'},
  cursor: {flags: ['--cursor'], value: 'N', description: 'Take the command at this character of the line'},
  aliases: {flags: ['--aliases'], description: 'Follow the aliases on stdin in the line: NAME=TEXT, NUL-ended'},
  menu: {flags: ['--menu'], value: 'FILE', file: true, description: 'Use this shortcut menu'},
  search: {flags: ['--search'], value: 'TEXT', description: "Print the best rows for TEXT: the launcher's, or TOOL's"},
  list: {flags: ['--list'], description: 'List the shortcuts and presets'},
  host: {flags: ['--host'], value: 'NAME', description: 'Run on this ssh destination or group; may be repeated'},
  hostsFile: {
    flags: ['--hosts-file'],
    value: 'FILE',
    file: true,
    description: 'Hosts from a list or an Ansible inventory',
  },
  sshConfig: {flags: ['--ssh-config'], value: 'FILE', file: true, description: 'Give this file to ssh as -F'},
  jobs: {flags: ['--jobs'], value: 'N', description: 'How many hosts at once (default: 32)'},
  timeout: {flags: ['--timeout'], value: 'SECONDS', description: 'How long one host may take'},
  via: {flags: ['--via'], value: 'NAME', choices: ['ssh', 'ansible'], description: 'Reach hosts by ssh or ansible'},
  results: {flags: ['--results'], description: 'Print one JSON line for each host, as it ends'},
  report: {
    flags: ['--report'],
    value: 'FILE',
    file: true,
    description: 'Also write the run and its output as Markdown',
  },
  debug: {flags: ['--debug'], description: "Show how a shortcut's variables were resolved"},
  init: {
    flags: ['--init'],
    value: 'SHELL',
    choices: INIT_SHELLS,
    description: 'Print the script that adds Alt-O and completion to this shell',
  },
  help: {flags: ['-h', '--help'], description: 'Show this help'},
  version: {flags: ['-V', '--version'], description: 'Show the version'},
} as const satisfies Record<string, OwnOption>;

type Table = typeof OWN_OPTIONS;

type Single = {
  [Name in keyof Table]?: Table[Name] extends {choices: readonly (infer Choice)[]}
    ? Choice
    : Table[Name] extends {value: string}
      ? string
      : boolean;
};

export type Flags = Omit<Single, 'host' | 'jobs' | 'timeout'> & {host?: string[]; jobs?: number; timeout?: number};
