import fc from 'fast-check';
import {expect, test} from 'vitest';
import {setOperand, setOption} from '../../src/command/edit.ts';
import {explain} from '../../src/command/explain.ts';
import {flagTable} from '../../src/command/flag-table.ts';
import {parseWords} from '../../src/command/parse.ts';
import {planOf, runsOf} from '../../src/command/plan.ts';
import {readFlags} from '../../src/command/read-flags.ts';
import {markInferred} from '../../src/spec/overlay.ts';
import {argvOf, built, bundled, draftOf, invocationOf, problemsIn, specOf} from './example.ts';

const guessed = (yaml) => markInferred(specOf(yaml));

const LETTERS = `
options:
  - {flags: [-r], description: Recurse}
  - {flags: [-d], description: Delete}
  - {flags: [-n]}
  - {flags: [-b], value: DIR}
  - {flags: [-db], description: Show bytes}
  - {flags: [-S], value: {attached: true}}
  - {flags: [-j], value: {optional: true, nextWord: true, type: integer}}
  - {flags: [-o], value: {optional: true}}
  - {flags: [-x], value: {greedy: true}}
  - {flags: [--pair], value: {count: 2}}
  - {flags: [--keep]}
operands: [{name: ARG, repeat: true}]`;

const SPECS = {
  /** All that is known of it is a man page. */
  page: guessed(`syntax: {abbreviations: false}${LETTERS}`),
  getopt: guessed(`syntax: {bundling: true}${LETTERS}`),
  module: specOf(`
syntax: {optionsFirst: true}
options: [{flags: [-O]}, {flags: [-u]}, {flags: [-m], value: MODULE, endsOptions: true}]
operands: [{name: SCRIPT, unless: [-m]}, {name: ARG, repeat: true}]`),
  media: specOf(`
syntax: {bundling: false, attachedValues: false, place: {before: OUT}}
options: [{flags: [-i], value: IN}, {flags: [-re], place: {before: -i}}, {flags: [-y]}, {flags: [-c], value: C, suffix: ':'}]
operands: [{name: OUT}]`),
  unpack: specOf(`
syntax: {optionsFirst: true}
options:
  - {flags: [-q]}
  - {flags: [-Z], place: first}
  - {flags: [-d], value: DIR, place: last}
  - {flags: [-x], value: {greedy: true}, place: last}
operands: [{name: ARCHIVE, required: true}, {name: MEMBER, repeat: true}]`),
  head: specOf(`
options: [{flags: [-n, --lines, -NUM], value: N, description: How many}, {flags: [-v]}, {flags: [-1]}]
operands: [{name: FILE, repeat: true}]`),
  tail: specOf(`
syntax: {shorthandAlone: true}
options: [{flags: [-n, -NUM], value: N}, {flags: [-v]}]
operands: [{name: FILE, repeat: true}]`),
  words: guessed(`
syntax: {bundling: false, attachedValues: false, place: {before: OUT}}
options: [{flags: [-flip]}, {flags: [-turn], value: N}, {flags: [-bso], value: {attached: true, glued: true}}]
operands: [{name: IN}, {name: OUT}]`),
  kill: specOf(`
options: [{flags: [-s, -NUM], value: {matches: '^[A-Z]+$'}}]
operands: [{name: PID, type: integer, repeat: true}]`),
  ps: specOf(`
syntax: {bareLetters: anywhere}
options: [{flags: [a], description: All}, {flags: [u]}, {flags: [x]}, {flags: [w]}, {flags: [o], value: LIST}, {flags: [-e]}]`),
  ar: specOf(`
syntax: {bareLetters: first}
options: [{flags: [r]}, {flags: [c]}, {flags: [v]}]
operands: [{name: FILE, repeat: true}]`),
  dig: specOf(`
syntax: {plusOptions: true}
options: [{flags: [+short], negation: +noshort}, {flags: [+time=], value: N}]
operands: [{name: SERVER, prefix: '@'}, {name: NAME}]`),
  env: specOf(`
syntax: {optionsFirst: true}
options: [{flags: [-i]}]
operands: [{name: SET, matches: '^\\w+=', repeat: true}, {name: COMMAND, runs: command, repeat: true}]`),
  remote: specOf(`
options: [{flags: [-p], value: PORT}, {flags: [-v]}]
operands: [{name: HOST, required: true}, {name: COMMAND, runs: shell, repeat: true}]`),
  paths: specOf(`
options: [{flags: [-f]}]
operands: [{name: BRANCH}, {name: PATH, repeat: true, afterDoubleDash: true}]`),
  modes: specOf(`
options:
  - {flags: [-Q]}
  - {flags: [-R]}
  - {flags: [-c, --changes], when: [-Q], description: Show changes}
  - {flags: [-c, --cascade], when: [-R], description: Remove dependants}`),
  echo: specOf('syntax: {unknownAsOperand: true}\noptions: [{flags: [-n]}]\noperands: [{name: TEXT, repeat: true}]'),
  find: bundled('find'),
};

const described = (item) =>
  item.kind === 'option'
    ? `${item.option.flags.at(-1)}(${item.values.join('|')})`
    : `${item.operand?.name ?? item.kind}:${item.text}`;

test.each([
  ['page', '-rn a', '-r() -n() ARG:a'],
  ['page', '-rb d a', '-r() -b(d) ARG:a'],
  ['getopt', '-rdb a', '-r() -db() ARG:a'],
  ['page', '-S a b', '-S(a) ARG:b'],
  ['page', '-j 2 all', '-j(2) ARG:all'],
  ['getopt', '-j all', '-j() ARG:all'],
  ['page', '--pair 1 -r', '--pair(1) -r()'],
  ['module', '-m tool -Ou -- x', '-m(tool) ARG:-Ou ARG:-- ARG:x'],
  ['media', '-i a -c:v x -c:a y b', '-i(a) -c:v(x) -c:a(y) OUT:b'],
  ['unpack', 'a -q -d out', 'ARCHIVE:a MEMBER:-q -d(out)'],
  ['words', '-bso0 a', '-bso(0) IN:a'],
  ['head', '-20 -1 f', '-NUM(20) -1() FILE:f'],
  ['kill', '-9 -1', '-NUM(9) PID:-1'],
  ['kill', '-TERM 1', '-NUM(TERM) PID:1'],
  ['ps', 'aux', 'a() u() x()'],
  ['ps', 'axo pid -e opid', 'a() x() o(pid) -e() o(pid)'],
  ['ar', 'rc v r', 'r() c() FILE:v FILE:r'],
  ['dig', 'x +noshort @dns +time=2 +new', 'NAME:x +short() SERVER:@dns +time=(2) free:+new'],
  ['env', 'A=1 show -i B=2', 'SET:A=1 COMMAND:show COMMAND:-i COMMAND:B=2'],
  ['remote', 'h -p 22 ls -vp', 'HOST:h -p(22) COMMAND:ls COMMAND:-vp'],
  ['paths', '-- f', 'separator:-- PATH:f'],
  ['paths', 'b f', 'BRANCH:b PATH:f'],
  ['echo', '-n -v', '-n() TEXT:-v'],
])('%s: %s is read as %s, and stays as typed', (name, typed, reading) => {
  const draft = draftOf(SPECS[name], typed);
  expect(draft.map(described).join(' ')).toBe(reading);
  expect(built(SPECS[name], draft)).toBe(typed);
});

test('a bundle is split where the tool is known to bundle', () => {
  expect(built(SPECS.getopt, draftOf(SPECS.getopt, '-rn a'))).toBe('-r -n a');
});

test.each(Object.keys(SPECS))('%s: any words stay as typed in a command inside another', (name) => {
  const spec = SPECS[name];
  const flags = spec.options.flatMap((option) => option.flags).slice(0, 12);
  const piece = fc.constantFrom(
    ...flags,
    ...flags.map((flag) => flag.replace(/^-+/, '')),
    ...'-+=:@2',
    '--',
    'x',
    '--ke',
  );
  const words = fc.array(fc.string({unit: piece, minLength: 1, maxLength: 2}), {maxLength: 5});
  // Beside another option tail refuses `-2`, so that is the one word that is respelled.
  const plain = {...spec, syntax: {...spec.syntax, shorthandAlone: false}};
  fc.assert(fc.property(words, (typed) => void expect(argvOf(plain, parseWords(plain, typed, true))).toEqual(typed)));
});

function edited(spec, typed, name, values) {
  const draft = draftOf(spec, typed);
  const operand = spec.operands?.find((each) => each.name === name);
  if (operand) return setOperand(spec, draft, operand, values);
  const table = flagTable([spec]);
  return setOption(spec, draft, table.options.get(name) ?? readFlags(name, table)[0].option, values).draft;
}

const ON = [[]];

test.each([
  // A page may not show a flag's value.
  ['page', '-r code', '--keep', ON, '--keep -r code'],
  ['page', '-n -b a 1 f', '--keep', ON, '-n --keep -b a 1 f'],
  ['page', '-r -n', '--keep', ON, '-r -n --keep'],
  ['page', '-rn a', '--keep', ON, '--keep -rn a'],
  ['page', '-e code -r', '--keep', ON, '--keep -e code -r'],
  ['page', '-2 f', '--keep', ON, '-2 --keep f'],
  ['page', 'a -b out', '--keep', ON, '--keep a -b out'],
  ['getopt', '-r a', '--keep', ON, '-r --keep a'],
  ['getopt', 'a -b out', '--keep', ON, 'a -b out --keep'],
  ['getopt', '-o 2', '--keep', ON, '--keep -o 2'],
  ['getopt', '-j 2', '--keep', ON, '-j 2 --keep'],
  ['getopt', '-r -b', '--keep', ON, '-r --keep -b'],
  // Values keep the way in which they were typed.
  ['getopt', '-j 2 all', '-j', [['4']], '-j 4 all'],
  ['getopt', 'all', '-j', [['4']], '-j4 all'],
  ['page', 'all', '-j', [['4']], '-j 4 all'],
  ['page', '-S a f', '-S', [['b']], '-S b f'],
  // A new option takes no word that is there.
  ['page', 'all', '-j', ON, '-j all'],
  ['page', '-b=1 --pair=2 -r -n 5', '-j', ON, '-b=1 --pair=2 -r -j -n 5'],
  ['page', 'a b', '-x', [['c']], 'a b -x c'],
  // A word that is not split can still be edited.
  ['page', '-rnb d', '-n', [], '-rb d'],
  ['page', '-rb d', '-b', [['e']], '-rb e'],
  ['page', '-rn', '-r', [], '-n'],
  ['ps', 'aux', 'w', ON, 'auxw'],
  ['ps', 'axo pid', 'w', ON, 'axwo pid'],
  ['ps', 'aux', 'u', [], 'ax'],
  ['ps', 'ax', 'o', [['pid']], 'ax o pid'],
  ['ar', 'rc a', 'v', ON, 'rcv a'],
  ['ar', '-rc a', 'v', ON, '-rcv a'],
  ['ar', '', 'v', ON, 'v'],
  // Places that the spec names
  ['module', '-m tool f', '-O', ON, '-O -m tool f'],
  ['module', '-u s -x', '-O', ON, '-u -O s -x'],
  ['module', '-m tool', 'ARG', ['-O'], '-m tool -O'],
  ['media', '-i a b', '-re', ON, '-re -i a b'],
  ['media', '-i a b', '-y', ON, '-i a -y b'],
  ['media', '-i a -c:v x -c:a y b', '-c:v', [['z']], '-i a -c:v z -c:a y b'],
  ['unpack', 'a -d out', '-q', ON, '-q a -d out'],
  ['unpack', '-q a', '-Z', ON, '-Z -q a'],
  ['unpack', '-q a', '-x', [['m']], '-q a -x m'],
  ['unpack', 'a -x m', 'MEMBER', ['n'], 'a n -x m'],
  ['remote', 'h ls -l', '-v', ON, '-v h ls -l'],
  ['head', '-2 f', '-v', ON, '-2 -v f'],
  ['head', '-2 f', '-n', [['30']], '-30 f'],
  ['head', '-2 f', '-n', [['1K']], '--lines 1K f'],
  ['tail', '-2 f', '-v', ON, '-n 2 -v f'],
  ['tail', '-2 f', 'FILE', ['f', 'g'], '-n 2 f g'],
  ['tail', '-2 f', 'FILE', ['g'], '-2 g'],
  ['words', 'a -turn 9 b', '-flip', ON, 'a -turn 9 -flip b'],
  ['words', 'a', '-flip', ON, 'a -flip'],
  ['words', 'a b', '-bso', [['0']], 'a -bso0 b'],
  // Operands with a shape
  ['dig', 'x', 'SERVER', ['dns'], '@dns x'],
  ['dig', '', 'SERVER', ['@dns'], '@dns'],
  ['env', 'show B', 'SET', ['B=2'], 'B=2 show B'],
  ['paths', '-f', 'PATH', ['a'], '-f -- a'],
  ['paths', '-- a', 'BRANCH', ['b'], 'b -- a'],
])('%s: in "%s", %s set to %j gives %s', (name, typed, field, values, line) => {
  const draft = edited(SPECS[name], typed, field, values);
  expect(built(SPECS[name], draft)).toBe(line);
  expect(String(problemsIn(SPECS[name], draft))).not.toMatch(/would be read|No place|Move it/);
});

test.each([
  ['page', '5', '-j', ON, /^warning: No place is known to be safe for -j/],
  ['find', 'dir -name a -o -name b', '-delete', ON, /^warning: -delete applies to one side of -o only/],
  ['find', "dir '(' -name a -o -name b ')'", '-delete', ON, /^$/],
  ['find', 'dir -name a -o -name b', '-maxdepth', [['1']], /^$/],
  ['modes', '-Q', '--cascade', ON, /^error: --cascade has this meaning only with -R/],
  ['env', '', 'SET', ['B'], /^error: SET would be read as COMMAND/],
])('%s: in "%s", %s set to %j says %s', (name, typed, field, values, problem) => {
  expect(String(problemsIn(SPECS[name], edited(SPECS[name], typed, field, values)))).toMatch(problem);
});

test.each([
  ['modes', '-Rc', '-c', 'Remove dependants'],
  ['modes', '-c -Q', '-c', 'Show changes'],
  ['modes', '-c', '-c', 'With -Q: Show changes; With -R: Remove dependants'],
  ['head', '-20', '-20', 'How many'],
  ['page', '-rdb', '-rdb', '-r: Recurse; -db: Show bytes'],
  ['ps', 'ao pid', 'ao pid', 'a: All; o: o LIST'],
])('%s: in %s, %s is explained as "%s"', (name, typed, words, description) => {
  const explained = explain(invocationOf(SPECS[name], draftOf(SPECS[name], typed)));
  expect(explained.find((each) => each.words.join(' ') === words)).toMatchObject({kind: 'option', description});
});

test('--each gives a signal to every run', () => {
  const plan = planOf(invocationOf(SPECS.kill, draftOf(SPECS.kill, '-9 111 222'), {delivery: 'each'}));
  expect(runsOf(plan).map((run) => run.map(({text}) => text).join(' '))).toEqual(['t -9 111', 't -9 222']);
});
