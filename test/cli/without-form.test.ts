import {expect, test} from 'vitest';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {fails, folderWith, SPEC, succeeds} from './fixture.ts';

const json = (...objects) => objects.map((each) => JSON.stringify(each)).join('\n');
const run = (args) => folderWith({'t.optui.yaml': SPEC})(args);

test.each([
  ['-y t -vs 45 --dep 1 a', succeeds(json(['-v', '-s', '45', '--depth', '1', 'a']))],
  ['-y t -s 45 -- a -- b ', succeeds(json(['-s', '45', 'a', '--', 'b', '']))],
  ['-y t -- -vs45', succeeds(json(['-vs45']), 'optui: warning: --speed is required.')],
  ['-y -p t -s 45 gone', succeeds('t -s 45 gone', 'optui: warning: SOURCE: "gone" does not exist.')],
  ['-y -p --shell fish t -s 45 -- x\\', succeeds("t -s 45 'x\\\\'")],
  ['-y --json t -s 45 -- *', succeeds(json({argv: ['t', '-s', '45', '*'], line: "t -s 45 '*'"}))],
  ['-y --each t -s 45 a b', succeeds(json(['-s', '45', 'a'], ['-s', '45', 'b']))],
  ['-y --json --each ls a b', succeeds(json({argv: ['ls', 'a'], line: 'ls a'}, {argv: ['ls', 'b'], line: 'ls b'}))],
  ['-y --json --feed ls a', succeeds(json({argv: ['ls'], line: "printf '%s\\n' a | ls", stdin: 'a\n'}))],
  ['-y t -s 7', fails('optui: -s: expected 45 or 90, found "7".')],
  ['-y t --sped=45', fails(expect.stringMatching(/^optui: --speed is required.\noptui: .*Did you mean --speed\?$/))],
  ['-y lss', fails(expect.stringMatching(/^optui: lss: command not found. Did you mean .*ls/), 127)],
  ['-y ./a', fails(expect.stringContaining('not executable'), 126)],
  ['-y', fails(expect.stringContaining('Name a tool'))],
])('optui %s', (args, result) => {
  expect(run(args)).toEqual(result);
});

const NEEDS_SHELL = 'optui: this line needs a shell, so it is printed and not run.';

test.each([
  ["t -vs '45' -- a", succeeds(json(['-v', '-s', '45', '--', 'a']))],
  ['t -vs $RPM *.log "a" | wc', succeeds('t -v -s $RPM *.log "a" | wc', NEEDS_SHELL)],
  ['A=1 sudo t -vs 45 >out', succeeds('A=1 sudo t -v -s 45 >out', NEEDS_SHELL)],
  ['$EDITOR -ab $(touch made)', succeeds('$EDITOR -ab $(touch made)', NEEDS_SHELL)],
  ['t "a', fails(expect.stringContaining('never closed'))],
])('--line %s', (line, result) => {
  expect(run(['-y', '--line', line])).toEqual(result);
});

test.each([
  ['--optstring ab:c:: --longoptions all,color:: t x -ab y -acz --col=1', {}, 't x -a -b y -a -cz --color=1'],
  ['--optstring +ab t -ab x -ab', {}, 't -a -b x -ab'],
  ['--optstring ab t -ab x -ab', {POSIXLY_CORRECT: ''}, 't -a -b x -ab'],
  ['--alternative --optstring ab --longoptions verbose t -verb -ab', {}, 't -verbose -a -b'],
])('%s with %j', (args, env, line) => {
  expect(folderWith()(`-y -p ${args}`, env)).toEqual(succeeds(line));
});

test('--each serves an inferred tool that takes one operand, and goes on after a failure', () => {
  const script = '#!/bin/sh\n# Usage: one [-v] FILE\nwhile getopts v opt; do :; done\necho "$1"; test "$1" != a\n';
  expect(folderWith({one: script})('-y --each one a b')).toEqual({
    exitCode: 1,
    stdout: 'a\nb',
    stderr: 'optui: 1 of 2 runs failed.',
  });
});

test('every error is named or counted, within two lines', () => {
  const options = [...'abcdef'].map((letter) => ({flags: [`-${letter}`], required: true}));
  const cwd = scratch({'many.json': JSON.stringify({name: 'ls', options})});
  expect(optui(['-y', '--spec', 'many.json', 'ls'], {cwd}).stderr).toBe(
    'optui: -a is required.\noptui: -b is required. -c is required. -d is required. (And 2 more.)',
  );
});
