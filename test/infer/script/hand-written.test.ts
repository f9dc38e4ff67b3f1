import {expect, test} from 'vitest';
import {loop, optionOf, read, shapes} from './summary.ts';

test.each([
  ['a shift after the case', loop('-a|--all) a=1;; -f|--file) f=$2; shift;;'), '-a|--all, -f|--file V'],
  ['shifts in the arms', loop('-a) a=1; shift;; -f) f=$2; shift 2;; -g) g=$2; shift; shift;;', ''), '-a, -f V, -g V'],
  ['a shift before the value is read', loop('-f) shift; f=$1;;'), '-f V'],
  ['two values', loop('--size) w=$2 h=$3; shift 2;;'), '--size V V'],
  ['a value that is skipped', loop('--old) shift;;'), '--old V'],
  ['an arm that continues', loop('-a) shift; continue;; -f) f=$2; shift 2; continue;;'), '-a, -f V'],
  ['a check of the value', loop('-f) [ $# -gt 1 ] || { echo "$1 needs one"; exit 2; }; f=$2; shift;;'), '-f V'],
  ['attached values', loop('--a=*) a=${1#*=};; -I*) i=${1#-I};;'), '--a=V, -I=V'],
  ['both forms', loop('-o|--out) o=$2; shift;; --out=*) o=${1#*=};;'), '-o|--out V'],
  ['a pattern for both forms', loop('-u|--url*) [[ $1 == *=* ]] || shift; u=${1#*=};;'), '-u|--url V'],
  ['a guard letter', 'while [ "$1" ]; do case x$1 in x-a) a=1;; esac; shift; done', '-a'],
  ['an optional value', loop('-c|--color|--color=*) c=${1#*=};;'), '-c, --color[=V]'],
  ['listed abbreviations', loop('-v|--v|--ve|--ver|--verb) v=1;;'), '-v|--verb'],
  ['flags that are handed on', loop('-a|--all|-b|--brief|-[xy]) rest="$rest $1";;'), '-a|--all, -b|--brief, -x, -y'],
  ['single-dash words', loop('-name) n=$2; shift;; -help|-\\?) usage;;'), '-name V, -?|-help'],
  ['refused flags', loop('-a) a=1;; -r) echo "$1 is not supported"; exit 2;; -*) exit 2;;'), '-a'],
  ['quoted patterns', loop('("-a" | \'--all\') a=1;; "--to="*) t=${1#*=};;'), '-a|--all, --to=V'],
  ['a nested case', loop('--*) case $1 in --all) a=1;; --to) t=$2; shift;; esac;;'), '--all, --to V'],
  ["awk's fields", loop(`-l) n=$(ls | awk '{sum += $3}');;`), '-l'],
  [
    'a copy of the word',
    'while (($#)); do arg=$1; shift; case $arg in -a) a=1;; -f) f=$1; shift;; esac; done',
    '-a, -f V',
  ],
  ['a shift in the test', 'while arg=$1; shift; do case $arg in -a) a=1;; -f) f=$1; shift;; esac; done', '-a, -f V'],
  ['a for loop', 'for a in "$@"; do case $a in -q) q=1;; --n=*) n=${a#*=};; esac; done', '-q, --n=V'],
  ['a for loop with no list', 'for a do case $a in --to) ac_prev=to;; -q) q=1;; esac; done', '--to V, -q'],
  [
    'a name cut from its value',
    'while [ "$1" ]; do k=$(echo $1 | cut -d= -f1); v=$(echo $1 | cut -d= -f2); case $k in --env) e=$v;; -q) q=1;; esac; shift; done',
    '--env=V, -q',
  ],
  [
    'an if chain',
    'while [ $# != 0 ]; do if [ "$1" = -a ] || [ "$1" = --all ]; then a=1; elif [[ $1 == -f || $1 == --file ]]; then f=$2; shift; fi; shift; done',
    '-a|--all, -f|--file V',
  ],
  ['a test of the first word', 'if [ "x$1" = x-n ]; then dry=1; shift; fi\n[ "${1:-}" = "-v" ] && set -x', '-n, -v'],
  [
    'a function that gets the arguments',
    `parse() {\n${loop('-a) a=1;;')}\n}\nfunction main { parse "$@"; }\nmain "$@"`,
    '-a',
  ],
  ['a function that does not', `say() {\n${loop('-n) n=1;;')}\n}\nsay -n hello\n${loop('-a) a=1;;')}`, '-a'],
  ['a loop over other words', 'for w in $CFLAGS; do case $w in -g) g=1;; esac; done', ''],
  ['a loop in a here-document', `cat > other <<'E'\n${loop('-a) a=1;;')}\nE`, ''],
])('%s', (_, body, expected) => {
  expect(shapes(read(body))).toBe(expected);
});

test.each([
  ['-f) f=$2; shift;;', {}],
  ['-f) f=$2; shift;; --) shift; break;;', {doubleDash: true}],
  ['-f) f=$2; shift;; *) break;;', {optionsFirst: true}],
  ['-f|--file) f=$2; shift;; --file=*) f=${1#*=};;', {attachedValues: true}],
  ['--file) f=$2; shift;; --file=*) f=${1#*=};; --to) t=$2; shift;;', {}],
  ['--*=*) set -- "${1%%=*}" "${1#*=}" "${@:2}"; continue;; --to) t=$2; shift;;', {attachedValues: true}],
])('the syntax of %s claims no more than %j', (arms, more) => {
  const plain = {bundling: false, abbreviations: false, attachedValues: false, doubleDash: false};
  expect(read(loop(arms)).syntax).toEqual({...plain, ...more});
});

test.each([
  ['-m) case $2 in a|b) m=$2;; *) exit 1;; esac; shift;;', '', {choices: ['a', 'b']}],
  ['-m) m=$2; shift;;', 'case $m in a) x;; b) y;; *) z;; esac', {choices: ['a', 'b'], open: true}],
  ['-m=a) m=1;; -m=b) m=2;;', '', {choices: ['a', 'b'], attached: true}],
  ['-m) m=$2; shift;;', '[ -d "$m" ] || exit 1', {type: 'directory'}],
  ['-m) m=$2; shift;;', '[ "$m" -gt 0 ] || exit 1', {type: 'integer'}],
  ['-m) log_file=$2; shift;;', '', {name: 'LOG_FILE', type: 'file', output: true}],
])('the value in %s %s is %j', (arms, after, value) => {
  const {name: _, ...found} = optionOf(read(`${loop(arms)}\n${after}`), '-m').value;
  expect({name: value.name, ...found}).toEqual(value);
});

test('defaults are the values from before the loop, except for secrets', () => {
  const arms = '-a) a=$2; shift;; -b) b=$2; shift;; -c) c=$2; shift;; --token) token=$2; shift;;';
  const {options} = read(`a=10\nb=\${B:-"$HOME/x"}\nc=1\n[ -t 1 ] && c=2\ntoken=abc\n${loop(arms)}\na=20`);
  expect(options.map(({value}) => value.default)).toEqual(['10', '~/x', undefined, undefined]);
});

test('lists and counts repeat, and a value that must not be empty is required', () => {
  const arms = '-t) tags+=("$2"); shift;; -v) v=$((v + 1));; -x) opts="$opts -x $2"; shift;; -e) env=$2; shift;;';
  const {options} = read(`${loop(arms)}\nif [ -z "$env" ]; then usage; fi\n[ -z "$v" ] && [ -z "$tags" ] && exit 1`);
  expect(options.map(({repeat}) => repeat)).toEqual([true, true, undefined, undefined]);
  expect(options.map(({required}) => required)).toEqual([undefined, undefined, undefined, true]);
});

test.each([
  ['for', 'for a; do case $a in --password|--password=*) quiet=1;; esac; done'],
  ['while', `scan() { ${loop('--password) quiet=1;;')}; }; scan "$@"`],
])('a first %s loop that only looks for a flag does not change what it takes', (_, scan) => {
  const spec = read(`${scan}\n${loop('-p|--password) secret=$2; shift;; -q) q=1;; --) break;;')}`);
  expect(shapes(spec)).toBe('-p|--password V, -q');
  expect(spec.syntax.doubleDash).toBe(true);
});

test.each([
  ['[options] [args] FILE', '', ['FILE']],
  ['[args]', '', undefined],
  ['HOST [ARGS...]', '', ['HOST']],
  ['HOST [ARGS...]', 'shift; for a in "$@"; do echo "$a"; done', ['HOST', 'ARGS']],
  ['COMMAND [args]', '', ['COMMAND', 'args']],
])('the usage line %j with the code %j has the operands %j', (usage, code, names) => {
  const spec = read(`# Usage: tool ${usage}\n${loop('-a) a=1;;')}\n${code}`);
  expect(spec.operands?.map(({name}) => name)).toEqual(names);
});
