import {readFileSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {readScript} from '../../../src/infer/script/read.ts';
import {readAnyScript} from '../../../src/infer/script-languages.ts';
import {checkSpec} from '../../../src/spec/check.ts';
import {which} from '../../../src/system/which.ts';
import {DISCARD, holds} from '../../helpers/property.ts';
import {loop, optionOf, read, shapes} from './summary.ts';

const LOOP = loop('-q|--quiet) q=1;; -o|--out) o=$2; shift;;');
const LINES = [
  'Usage: NAME [options] FILE...',
  '',
  '  -q, --quiet    Say less',
  '  -o, --out DIR  Where to write',
  '  --stale        Gone',
];
const lines = (name) => LINES.map((line) => line.replace('NAME', name));

test.each([
  ['a here-document', `usage() {\n\tcat <<-EOF\n\t${lines('$(basename "$0")').join('\n\t')}\n\tEOF\n}`],
  [
    'echo lines',
    `usage() {\n${lines('${0##*/}')
      .map((line) => `echo "${line}" >&2`)
      .join('\n')}\n}`,
  ],
  ['echo -e with colours', `B='\\033[1m'\nhelp() { echo -e "\${B}${lines('$0').join('\\n')}"; }`],
  ['one printf', `help() { printf '${lines('%s').join('\\n')}\\n' "$0"; }`],
  [
    'a printf of many lines',
    `me=$(basename $0)\nhelp() { printf '%s\\n' ${lines('$me')
      .map((line) => `"${line}"`)
      .join(' ')}; }`,
  ],
  [
    'printf columns',
    `h() { echo "Usage: $0 FILE..."; printf '  %-12s %s\\n' '-q, --quiet' 'Say less' '-o, --out DIR' 'Where to write'; }`,
  ],
  ['a variable that is filled by cat', `text=$(cat <<E\n${lines('$0').join('\n')}\nE\n)\nhelp() { echo "$text"; }`],
  ['a variable', `USAGE="${lines('$0').join('\n')}"`],
  [
    'the header comment',
    lines('tool')
      .map((line) => `# ${line}`)
      .join('\n'),
  ],
])('the usage text in %s explains the options', (_, usage) => {
  const spec = read(`${usage}\n${LOOP}`);
  expect(shapes(spec)).toBe('-q|--quiet, -o|--out V');
  expect(spec.options.map(({description}) => description)).toEqual(['Say less', 'Where to write']);
  expect(optionOf(spec, '-o').value).toMatchObject({name: 'DIR', type: 'directory'});
  expect(spec.operands).toMatchObject([{name: 'FILE', repeat: true, required: true}]);
});

test('comments beside, above and inside the arms explain them', () => {
  const arms = `-a) a=1 ;; # Beside it
    # Above it,
    # on two lines
    -b) b=1 ;;
    -c)
      # Inside it
      c=1 ;;
    -d) shift # past argument
      ;;`;
  const spec = read(`# tool - sort the post\n# Copyright\n${loop(arms)}`);
  expect(spec.description).toMatch(/^sort the post$/i);
  expect(spec.options.map(({description}) => description)).toEqual([
    'Beside it',
    'Above it, on two lines',
    'Inside it',
    undefined,
  ]);
});

test('a switch and its negation are one option where the usage text says so', () => {
  const spec = read(`echo 'Usage: tool\n  --[no-]color  Use colour'\n${loop('--color) c=1;; --no-color) c=0;;')}`);
  expect(spec.options).toEqual([{flags: ['--color'], negation: '--no-color', description: 'Use colour'}]);
});

test('a wrapper has the options that its usage text lists', () => {
  expect(shapes(read(`USAGE="${lines('$0').join('\n')}"\nexec other "$@"`))).toBe('-q|--quiet, -o|--out V, --stale');
});

test.each([
  [
    'src=${1:?}\ndest=${2:-out}',
    [
      {name: 'SRC', required: true},
      {name: 'DEST', default: 'out'},
    ],
  ],
  ['host=$1; shift\nfor file in "$@"; do :; done', [{name: 'HOST'}, {name: 'FILE', repeat: true}]],
  [loop('-a) a=1;; *) files+=("$1");;'), [{name: 'FILES', repeat: true}]],
  [loop('-a) a=1;; up|down) way=$1;;'), [{choices: ['up', 'down']}]],
  ['stage=$1\ncase $stage in test|live) ;; *) exit 1;; esac', [{name: 'STAGE', choices: ['test', 'live']}]],
])('the operands of %j', (body, operands) => {
  expect(read(body).operands).toMatchObject(operands);
});

test('subcommands have their own options, operands and descriptions', () => {
  const spec = read(`usage() { cat <<E
Usage: $0 [-v] COMMAND

Commands:
  add <file>...  Put files in
  remove NAME    Take one out
E
}
cmd_add() {
${loop('-f|--force) f=1;; *) break;;')}
}
${loop('-v) v=1;; *) break;;')}
cmd=$1; shift
case $cmd in
  add) cmd_add "$@" ;;
  rm | remove) while getopts r o; do :; done ;;
  start | stop) service x "$cmd" ;; # Control the service
  tag) label=$1 ;;
  *) usage; exit 2 ;;
esac`);
  expect(shapes(spec)).toBe('-v');
  expect(spec.syntax.globalOptions).toBe(false);
  expect(spec.commands).toMatchObject([
    {
      name: 'add',
      description: 'Put files in',
      options: [{flags: ['-f', '--force']}],
      operands: [{name: 'file', repeat: true}],
    },
    {name: 'remove', aliases: ['rm'], options: [{flags: ['-r']}], syntax: {bundling: true}, operands: [{name: 'NAME'}]},
    {name: 'start', description: 'Control the service'},
    {name: 'stop'},
    {name: 'tag', operands: [{name: 'LABEL'}]},
  ]);
});

test.each([
  ['#!/usr/bin/env -S bash -e\n', true],
  ['\ufeff#! /bin/sh\r\n', true],
  ['', true],
  ['#!/usr/bin/python3\n', false],
  ['#!/usr/bin/fish\n', false],
  ['\x7fELF\0\n', false],
])('a file that starts with %j is a shell script: %s', async (start, isScript) => {
  expect((await readAnyScript(start + LOOP, 'tool')) !== undefined).toBe(isScript);
});

test('a script that shows nothing gives nothing, and a broken one gives what came before the fault', () => {
  expect(read('echo hello')).toBeUndefined();
  expect(shapes(read(`${LOOP}\necho 'unclosed`))).toBe('-q|--quiet, -o|--out V');
});

test("the system's ldd is read", () => {
  const spec = readScript(readFileSync(which('ldd'), 'utf8'), 'ldd');
  expect(optionOf(spec, '-u')).toMatchObject({flags: ['-u', '--unused'], description: expect.stringMatching(/unused/)});
});

test('any run of shell fragments gives a valid spec or none', () => {
  const fragments = [
    ...[
      'while [ $# -gt 0 ]; do',
      'while getopts a:b-: o; do',
      'for a; do',
      'done',
      'case $1 in',
      'case $o in',
      'esac',
      ';;',
    ],
    ...[
      '-a|--all)',
      '--all=*)',
      '-b|-a)',
      'a)',
      'b|add)',
      'add)',
      '-[a-c]*)',
      '*)',
      '--)',
      'shift',
      'shift 2',
      'x=$2',
      'x=$1',
    ],
    ...[
      'if [ "$1" = -a ]; then',
      'else',
      'fi',
      'f() {',
      '}',
      'f "$@"',
      '&&',
      '(',
      '"',
      '$(',
      '# note',
      'exit 1',
      'x=$x$x',
    ],
    ...[
      'o=$(getopt -o a::b -l all: -- "$@")',
      'echo "Usage: $0 [-a X] add Y"',
      'echo "  -b, --all  Both"',
      'cat <<E',
      'E',
    ],
  ];
  const isValid = (parts, inLoop) => {
    const spec = read(inLoop ? loop(parts.join('\n')) : parts.join('\n'));
    return spec ? expect(checkSpec(spec)).toEqual([]) : DISCARD;
  };
  const parts = fc.array(fc.constantFrom(...fragments), {maxLength: 40, size: 'max'});
  return holds([parts, fc.boolean()], isValid, {keeps: 0.55, numRuns: 500});
});

test.each([
  ['nesting', 'if a; then case $1 in a|b) while shift; do '],
  ['values that double', 'x="$x$x usage"\n'],
  ['functions that call each other', 'f() { case $1 in a) f "$@";; b) f "$@";; esac; }; f "$@"\n'],
  ['loops', `${LOOP}\n`],
])('thousands of %s are read to the end', (_, piece) => {
  expect(shapes(read(`${loop('-z) z=1;;')}\n${piece.repeat(2000)}`))).toMatch(/^-z/);
});
