// What is certain of how common tools read their words. A tool that is not here gets the careful answer: a value with
// a leading dash is refused unless it follows `--`. A flag is listed only if its value is required wherever it exists.

export interface Tool {
  /** The short flags that take the next word, whatever it starts with. */
  short?: string;
  /** The same for whole flags, separated by spaces. */
  long?: string;
  /** What its operands are, where that tells how to pass one that starts with a dash. */
  operands?: 'files' | 'pattern and files';
  /** The only words that it reads as options. */
  options?: RegExp;
  /** Nothing after the first operand is an option. */
  optionsFirst?: boolean;
  /** After this many operands comes a command for it to run. */
  runs?: number;
  /** The words after `--` are still some tool's options. */
  passesOn?: boolean;
  /** A word that starts with `+` is a command to it. */
  plus?: boolean;
  /** What it reads as a program: the value of these flags, its first operand, or all of them. */
  code?: {language: 'shell' | 'other'; flags?: RegExp; operands?: 'first' | 'all'};
}

const SHELL_OPTION = /^(?:-[a-z]*c|--command)$/;

const TOOLS: Record<string, Tool> = {
  'grep egrep fgrep zgrep': {
    short: 'defmABCD',
    long: '--regexp --file --include --exclude --exclude-dir',
    operands: 'pattern and files',
  },
  rg: {short: 'efgm', long: '--regexp --file --glob'},
  'head tail': {short: 'nc', long: '--lines --bytes', operands: 'files'},
  sort: {short: 'kto', long: '--key --field-separator --output', operands: 'files'},
  cut: {short: 'bcdf', long: '--delimiter --fields', operands: 'files'},
  date: {short: 'r', long: '--date'},
  tar: {short: 'fCTX', long: '--file --directory --exclude'},
  journalctl: {short: 'ugtSU', long: '--unit --grep --identifier --since --until'},
  curl: {short: 'dHouAX', long: '--data --data-raw --data-urlencode --header --output --user --url'},
  'ldapsearch ldapwhoami': {short: 'bDHwy'},
  'snmpwalk snmpget': {short: 'cuAX'},
  git: {long: '--grep --author --since --until --message'},
  'cat ls cp mv rm du df diff ln stat wc': {operands: 'files'},
  'chmod chown mkdir': {},
  'less more vi vim view nvim': {plus: true, operands: 'files'},
  echo: {optionsFirst: true, options: /^(?:-[neE]+|--help|--version)$/},
  printf: {optionsFirst: true},
  find: {long: '-name -iname -path -ipath -regex -user -group -mtime -mmin -atime -ctime -size -perm', passesOn: true},
  'npm npx pnpm yarn cargo go dotnet bundle': {passesOn: true},
  'sudo doas': {short: 'ugCDpT', runs: 0},
  env: {short: 'uC', runs: 0, code: {language: 'shell', flags: /^-S$/}},
  xargs: {short: 'adEILnPs', runs: 0},
  nice: {short: 'n', runs: 0},
  'nohup command exec time busybox setsid': {runs: 0},
  timeout: {short: 'ks', runs: 1},
  ssh: {short: 'BbcDEeFIiJLlmOopQRSWw', runs: 1, code: {language: 'shell', operands: 'all'}},
  watch: {short: 'n', runs: 0, code: {language: 'shell', operands: 'all'}},
  'eval trap alias let declare typeset local read unset': {code: {language: 'shell', operands: 'all'}},
  'sh bash dash ash zsh ksh fish tcsh su runuser flock script': {code: {language: 'shell', flags: SHELL_OPTION}},
  'awk gawk mawk nawk': {short: 'Ffv', optionsFirst: true, code: {language: 'other', operands: 'first'}},
  sed: {short: 'ef', code: {language: 'other', flags: /^(?:-[a-zA-Z]*e|--expression)$/, operands: 'first'}},
  'perl ruby node': {code: {language: 'other', flags: /^(?:-[a-z]*[eE]|--eval)$/}},
  'python python2 python3': {code: {language: 'other', flags: /^-[a-zA-Z]*c$/}},
  php: {code: {language: 'other', flags: /^-r$/}},
};

let byName: Map<string, Tool> | undefined;

export function toolNamed(word: string): Tool | undefined {
  byName ??= new Map(Object.entries(TOOLS).flatMap(([names, tool]) => names.split(' ').map((name) => [name, tool])));
  return byName.get(word.slice(word.lastIndexOf('/') + 1));
}

/** In a bundle, the first letter that takes a value takes the rest of the word; only a last one takes the next word. */
export function takesNextWord({short = '', long = ''}: Tool, flag: string): boolean {
  if (long.split(' ').includes(flag)) return true;
  return /^-[a-zA-Z]+$/.test(flag) && [...flag].findIndex((letter) => short.includes(letter)) === flag.length - 1;
}
