import {expect, test} from 'vitest';
import {parseWords} from '../../src/command/parse.ts';
import {markInferred} from '../../src/spec/overlay.ts';
import {built, bundled, draftOf, GIT, SHAPES, specOf} from './example.ts';

const withSyntax = (syntax, spec = SHAPES) => ({...spec, syntax});

const SPECS = {
  shapes: SHAPES,
  git: GIT,
  guessedGit: markInferred({...GIT, operands: [{name: 'ARG', repeat: true}]}),
  tar: bundled('tar'),
  find: bundled('find'),
  grep: bundled('grep'),
  posix: withSyntax({optionsFirst: true}),
  strict: withSyntax({bundling: false, abbreviations: false, attachedValues: false}),
  oneDash: withSyntax({singleDashLong: true}),
  copy: specOf('operands: [{name: FROM, required: true, repeat: true}, {name: TO, required: true}]'),
  numbers: specOf('options: [{flags: -1}, {flags: -9}]\noperands: [{name: N, type: integer}]'),
  columns: specOf('options: [{flags: -1}, {flags: -2}]'),
  mixed: specOf('options: [{flags: -v}, {flags: -n, value: {}}, {flags: -name, value: {}}]'),
};

test.each([
  ['shapes', '-av', '-a -v'],
  ['shapes', '-vvv', '-v -v -v'],
  ['shapes', '-avf x', '-a -v -f x'],
  ['shapes', '-afx', '-a -fx'],
  ['shapes', '--verb --no-v --fi=x', '--verbose --no-verify --file=x'],
  ['shapes', '-ai.bak --in-=.bak', '-a -i.bak --in-place=.bak'],
  ['shapes', "--sep '' --sep= -n 0", "--sep '' --sep= -n 0"],
  ['shapes', '-s -av', '-s -av'],
  ['shapes', 'x -av y', 'x -a -v y'],
  ['shapes', '-av -- -av', '-a -v -- -av'],
  ['shapes', '-aQv --al --all=1 -', '-aQv --al --all=1 -'],
  ['shapes', '--exec ls -av + -av', '--exec ls -av + -a -v'],
  ['shapes', '-Qs -av -av', '-Qs -av -a -v'],
  ['posix', '-av x -av', '-a -v x -av'],
  ['strict', '-av --verb -fx --file=x', '-av --verb -fx --file=x'],
  ['oneDash', '-verb -fi=x -av -al', '-verbose -file=x -a -v -al'],
  ['oneDash', '-vfile', '-vfile'],
  ['mixed', '-vnx -vname x', '-v -nx -vname x'],
  ['numbers', '-19', '-19'],
  ['columns', '-12 -11', '-1 -2 -11'],
  ['tar', 'czf x', '-c -z -f x'],
  ['tar', 'cfC x d a', '-c -f x -C d a'],
  ['tar', 'czQf x', 'czQf x'],
  ['tar', '-C a x -C b y', '-C a x -C b y'],
  ['find', ". -name '*.log' -o -type f", ". -name '*.log' -o -type f"],
  ['git', '-qC d lg -qp', '-q -C d lg -q -p'],
  ['guessedGit', '--qui other -qq', '--quiet other -qq'],
])('%s: %s is written as %s', (name, typed, canonical) => {
  expect(built(SPECS[name], draftOf(SPECS[name], typed))).toBe(canonical);
});

function described(item) {
  if (item.kind === 'option') return `${item.flag}(${item.values.join('|')})`;
  return `${item.operand?.name ?? item.kind}:${item.name ?? item.text}`;
}

test.each([
  ['shapes', '-i x', '-i() WORD:x'],
  ['shapes', '--size 1 2 3', '--size(1|2) WORD:3'],
  ['shapes', '-c a,b', '-c(a|b)'],
  ['shapes', '-g a -1 -a b', '-g(a|-1) -a() WORD:b'],
  ['shapes', '-ga b', '-g(a) WORD:b'],
  ['shapes', '--any a b --any -a', '--any(a|b) --any() -a()'],
  ['shapes', '-Dx=1 -Wl,-rpath,a=b', '-D(x=1) -Wl,(-rpath,a=b)'],
  ['shapes', 'if=a=b of=c', 'if=(a=b) WORD:of=c'],
  ['shapes', '--internal', '--internal()'],
  ['shapes', '--nope x y', 'free:--nope WORD:x FILE:y'],
  ['tar', 'cQfC x d a', 'free:cQfC free:x free:d FILE:a'],
  ['grep', 'x y', 'PATTERN:x FILE:y'],
  ['grep', 'y -e x', 'FILE:y -e(x)'],
  ['copy', 'a b c', 'FROM:a FROM:b TO:c'],
  ['numbers', '-7 8', 'N:-7 free:8'],
  ['git', '-C log lg -C log', '-C(log) command:log -C() REV:log'],
  ['git', 'remote add -q -f x', 'command:remote command:add -q() -f() NAME:x'],
  ['git', 'remote -C', 'command:remote free:-C'],
])('%s: %s is read as %s', (name, typed, reading) => {
  expect(draftOf(SPECS[name], typed).map(described).join(' ')).toBe(reading);
});

test('a word that a shell expands is understood only where it need not be rewritten', () => {
  const live = ['--sep=$X', '--se=$X', '-as$X'].map((text) => ({text, typed: text, live: true}));
  expect(parseWords(SHAPES, live).map(({kind}) => kind)).toEqual(['option', 'free', 'free']);
});
