import {describe, expect, onTestFinished, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {outputOf, prepare} from './prepare-helper.ts';

describe.each(['run', 'shell'])('in %s', (kind) => {
  const lineOf = async (template, x, ask?) => (await prepare({[kind]: template, ask: ask && {x: ask}}, {x})).line;

  test.each([
    'grep -F -e {x} f',
    'grep -Fe {x} f',
    'grep --regexp {x}',
    'sudo -u app /bin/grep -e {x}',
    'sudo --user app -E grep --max-count 1 -e {x}',
    'find . -exec grep -e {x} {} +',
    'sh script -- {x}',
    'git unheard-of -- {x}',
    'ls -l -- {x}',
    'grep -- a {x}',
    'unknown -- {x}',
    'unknown --name={x}',
    'unknown uid={x}',
    'find . -name {x}',
    'printf %s {x}',
    'echo hello {x}',
    'echo {x}',
    'echo -n {x}',
    'tail -n {x}',
  ])('%j takes a leading dash as it is', async (template) => {
    expect(await lineOf(template, '-v')).toBe(template.replace('{x}', '-v'));
  });

  test.each([
    'ls -l {x}',
    'ls {x}.txt',
    'ls "{x}"',
    "ls ''{x}",
    'grep --label {x} .',
    'grep {x} -e a',
    'grep {x} {x}.txt',
    'grep -ef {x}',
    'grep -e -e {x}',
    'grep -e -- {x}',
    'grep a {x}',
    'ls -e {x}',
    'unknown --name {x}',
    'kill {x}',
    'curl --head {x}',
    'sh script {x}',
    'find . -exec rm {x} {} +',
    'sudo -- ls {x}',
    'env -- A=b ls {x}',
    'kubectl exec web -- ls {x}',
    'ssh host -- ls {x}',
    'npm run build -- {x}',
    'find -- {x}',
    '{x}',
  ])('%j refuses one', async (template) => {
    await expect(lineOf(template, '-v')).rejects.toThrow('The value of x starts with "-"');
  });

  test.each([
    ['cat {x}', '-n', {type: 'file'}, 'cat ./-n'],
    ['less {x}', '+G', {type: 'path'}, 'less ./+G'],
    ['cat {x}', '-', {type: 'file'}, 'cat -'],
    ['df {x}', '-h', {choices: ['-h', '-k']}, 'df -h'],
    ['unknown -o {x}', '-5', {allowDash: true}, 'unknown -o -5'],
  ])('%j with %j as %j', async (template, x, ask, line) => {
    expect(await lineOf(template, x, ask)).toBe(line);
  });

  test('echo is given none of its own options', async () => {
    await expect(lineOf('echo {x}', '-n')).rejects.toThrow('starts with "-"');
  });

  test.each(['grep -c {x} log', 'grep "{x}" log -c'])('%j searches for a pattern with a dash', async (template) => {
    const {argv} = await prepare({[kind]: template}, {x: '-v'});
    expect(outputOf(argv, scratch({log: 'a -v\nb\nc\n'}))).toBe('1\n');
  });

  test.each(['cat {x}', 'tail -n 1 "{x}"', 'grep in {x}'])('%j reads a file named with a dash', async (template) => {
    const before = process.cwd();
    process.chdir(scratch({'-n': 'inside\n'}));
    onTestFinished(() => process.chdir(before));
    const {argv, answers} = await prepare({[kind]: template}, {x: '-n'});
    expect([outputOf(argv), answers]).toEqual(['inside\n', {x: ['-n']}]);
  });

  test('the preview shows how a value with a dash is passed', async () => {
    const previews = [];
    const ask = async (_, preview) => {
      previews.push(preview(['-v']));
      return ['-v'];
    };
    const {line} = await prepare({[kind]: 'grep {x} log'}, {}, {ask});
    expect([line, ...previews]).toEqual(['grep -e-v log', 'grep -e-v log']);
  });

  test('a flag protects only the first of several values', async () => {
    await expect(lineOf('grep -e {x}', ['a', '-v'], {repeat: true})).rejects.toThrow('starts with "-"');
  });

  test.each([
    'less {x}',
    'sudo -u app less {x}',
    'sudo --user app less {x}',
    'sudo --us app less {x}',
    'sudo -Eu app A=b nice --adjustment 5 less {x}',
    'sudo --unheard-of app less {x}',
    'timeout --signal KILL 5 less {x}',
    'xargs --max-args 1 vi {x}',
  ])('%j takes no command from a value', async (template) => {
    await expect(lineOf(template, '+G')).rejects.toThrow('starts with "+"');
  });

  test.each([
    ["sh -c 'ls {x}'", 'a/b', 'a;b'],
    ["find . -exec bash -ec 'ls {x}' ';'", 'a.b', '$(b)'],
    ["bash +x -euo pipefail -c -- 'ls {x}'", 'a.b', '$(b)'],
    ["docker exec -u app web sh -c 'ls {x}'", 'a.b', '$(b)'],
    ['su --command=ls{x}', 'a', ';b'],
    ["perl -MJSON::Parse -e 'print {x}'", '1', '`b`'],
    ['ssh host -p 22 ls {x}', 'cron', 'a b'],
    ['ssh -p 22 host systemctl status {x}', 'cron', 'a b'],
    ['watch -n 1 ls {x}', 'a', '`b`'],
    ["awk -F : '/{x}/ {print $1}'", 'a b', 'a/'],
    ["sed -i 's,{x},b,' f", '/a/b', 'a,'],
    ['python3 -c \'print("{x}")\'', 'größe', '"+a+"'],
  ])('%j is a program, so it takes %j and not %j', async (template, plain, other) => {
    expect(await lineOf(template, plain)).toContain(plain);
    await expect(lineOf(template, other)).rejects.toThrow('as part of a program');
  });

  test.each(['sh -c \'ls "$1"\' sh {x}', "awk -v a={x} '{print a}'", 'sed -e p {x}', 'grep sh -c {x}'])(
    '%j passes any text beside its program',
    async (template) => {
      expect(await lineOf(template, 'a; b')).toContain('a; b');
    },
  );
});

test.each([
  'echo "$(ls {x})"',
  'if true; then A=b ls {x}; fi',
  'ls $UNSET{x}',
  'ls ${UNSET:-{x}}',
  'ls 2>&1 {x}',
  'f={x}; ls "$f"',
  'f={x}; grep "$f" log; ls "$f"',
])('the dash is seen in %j', async (shell) => {
  await expect(prepare({shell}, {x: '-v'})).rejects.toThrow('starts with "-"');
});

test("the dash is seen through a variable, but an author's own flags pass", async () => {
  const variables = {name: '{x}.txt', flags: '-l', listed: {command: 'ls {x}'}};
  await expect(prepare({run: 'ls {name}'}, {x: '-v'}, {variables})).rejects.toThrow('name starts with "-"');
  await expect(prepare({run: 'echo a {listed}'}, {x: '-v'}, {variables})).rejects.toThrow('x starts with "-"');
  await expect(prepare({run: 'ls {flags}'}, {flags: '-R'}, {variables})).rejects.toThrow('flags starts with "-"');
  expect((await prepare({run: 'ls {flags}'}, {}, {variables})).argv).toEqual(['ls', '-l']);
});
