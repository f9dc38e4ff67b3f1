import {describe, expect, test} from 'vitest';
import {prepare} from './prepare-helper.ts';

describe.each(['run', 'shell'])('in %s', (kind) => {
  const lineOf = async (template, x, ask?) => (await prepare({[kind]: template, ask: ask && {x: ask}}, {x})).line;

  test.each([
    'grep -F -e {x} f',
    'grep -Fe {x} f',
    'grep --regexp {x}',
    'sudo -u app /bin/grep -e {x}',
    'ls -l -- {x}',
    'grep -- a {x}',
    'unknown -- {x}',
    'unknown --name={x}',
    'unknown uid={x}',
    'find . -name {x}',
    'printf %s {x}',
    'echo hello {x}',
    'tail -n {x}',
  ])('%j takes a leading dash as it is', async (template) => {
    expect(await lineOf(template, '-v')).toBe(template.replace('{x}', '-v'));
  });

  test.each([
    'ls -l {x}',
    'ls {x}.txt',
    'ls "{x}"',
    "ls ''{x}",
    'grep -r {x} .',
    'grep -ef {x}',
    'grep -e -e {x}',
    'grep -e -- {x}',
    'grep a {x}',
    'ls -e {x}',
    'unknown --name {x}',
    'echo {x}',
    'echo -n {x}',
    'kill {x}',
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

  test('a flag protects only the first of several values', async () => {
    await expect(lineOf('grep -e {x}', ['a', '-v'], {repeat: true})).rejects.toThrow('starts with "-"');
  });

  test('less takes no command from a value', async () => {
    await expect(lineOf('less {x}', '+G')).rejects.toThrow('starts with "+"');
  });

  test.each([
    ["sh -c 'ls {x}'", 'a/b', 'a;b'],
    ["find . -exec bash -ec 'ls {x}' ';'", 'a.b', '$(b)'],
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
