import {expect, test} from 'vitest';
import {loop, optionOf, read, shapes} from './summary.ts';

const ARMS = loop('-a|--all) a=1;; -f|--file) f=$2; shift;; -c|--color) c=$2; shift;; --gone) :;; --) break;;');

test.each([
  'o=$(getopt -o af:c:: -l all,file:,color:: -n tool -- "$@")',
  'o=`getopt --options=af:c:: --long all --longoptions "file:, color::" -- "$@"`',
  'if ! o="$(/usr/bin/getopt -qoaf:c:: \\\n  -lall,file:,color:: -- "$@")"; then exit 2; fi',
  'S=af:c::\nL="all,file:"\nL+=",color::"\neval set -- "$(getopt -o "$S" -l "${L}" -- "$@")"',
  'getopt -T; o=$($GETOPT -l all,file:,color:: -- af:c:: "$@")',
])('getopt in %s', (call) => {
  const spec = read(`${call}\n${ARMS}`);
  expect(shapes(spec)).toBe('-a|--all, -f|--file V, -c|--color[=V]');
  expect(spec.syntax).toEqual({bundling: true});
});

test('getopt declares options that no arm pairs, and its own syntax', () => {
  const spec = read('set -- $(getopt -a -o +q -l quiet -- "$@")');
  expect(shapes(spec)).toBe('-q, --quiet');
  expect(spec.syntax).toEqual({bundling: true, optionsFirst: true, singleDashLong: true});
});

test('the arms stand in for a notation that is computed', () => {
  expect(shapes(read(`o=$(getopt -o a -l "$(longs)" -- "$@")\n${loop('-a|--all) a=1;; --to) t=$2; shift;;')}`))).toBe(
    '-a|--all, --to V',
  );
});

test.each([
  ['while getopts ":af:h?" o; do :; done', '-a, -f V, -h'],
  ['S=af:\nwhile getopts "$S" o "$@"; do :; done', '-a, -f V'],
  ['while getopts "$(letters)" o; do case $o in a) a=1;; f) f=$OPTARG;; \\?) exit 1;; esac; done', '-a, -f V'],
  ['while getopts a o $OTHER; do :; done', ''],
  [
    'while getopts a-: o; do case $o in -) case $OPTARG in all) a=1;; to=*) t=${OPTARG#*=};; by) b=${!OPTIND};; esac;; esac; done',
    '-a, --all, --to=V, --by V',
  ],
  ['while getopts af:-: o; do case $o in a|all) a=1;; f|file) f=$OPTARG;; esac; done', '-a, -f V, --all, --file=V'],
  [
    'for w; do shift; case $w in --file) set -- "$@" -f;; *) set -- "$@" "$w";; esac; done\nwhile getopts af: o; do :; done',
    '-f|--file V, -a',
  ],
])('getopts in %s', (body, expected) => {
  expect(shapes(read(body))).toBe(expected);
});

test('getopts ends the options at the first operand, and its arms explain them', () => {
  const spec = read(`level=3
while getopts l:m: o; do
  case $o in
    l) level=$OPTARG ;; # How hard to try
    m) case $OPTARG in fast | safe) ;; *) die "bad mode" ;; esac ;;
  esac
done
shift $((OPTIND - 1))
target_dir=\${1:-.}`);
  expect(spec.syntax).toEqual({bundling: true, optionsFirst: true});
  expect(optionOf(spec, '-l')).toEqual({
    flags: ['-l'],
    description: 'How hard to try',
    value: {name: 'LEVEL', default: '3'},
  });
  expect(optionOf(spec, '-m').value).toEqual({choices: ['fast', 'safe']});
  expect(spec.operands).toEqual([{name: 'TARGET_DIR', type: 'directory', default: '.'}]);
});
