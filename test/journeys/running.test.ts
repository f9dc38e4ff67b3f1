import {describe, expect, test} from 'vitest';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {bash, bashInTerm, KEEP_ARGS, keptArgs, lineIn, tools} from '../helpers/shell.ts';
import {ctrl, Term} from '../helpers/term.ts';

const WAIT = 'echo $PPID >"$HOME/pid"; while :; do sleep 0.05; done';

describe('exit status', () => {
  test.each([
    ['exit 0', 0],
    ['exit 42', 42],
    ['kill -TERM $$', 143],
    ['kill -KILL $$', 137],
    ['kill -PIPE $$', 141],
  ])('%s gives %i, and no word of ours', (tool, exitCode) => {
    expect(optui(['--yes', 'tool'], {bin: tools({tool})})).toMatchObject({exitCode, stdout: '', stderr: ''});
  });

  test.each([
    ['no-such-tool-here', 127, 'command not found'],
    ['gerp', 127, 'grep'],
    ['./missing', 127, 'no such file'],
    ['./plain', 126, 'chmod +x'],
    ['./folder', 126, 'folder'],
    ['./orphan', 126, 'interpreter'],
    ['./windows', 126, 'Windows'],
  ])('%s gives %i', (tool, exitCode, reason) => {
    const cwd = scratch({plain: 'x', 'folder/': '', orphan: '#!/no/such/shell\n', windows: '#!/bin/sh\r\n'});
    const result = optui(['--yes', tool], {cwd});
    expect(result).toMatchObject({exitCode, stdout: '', stderr: expect.stringContaining(reason)});
    expect(result.stderr.split('\n').length).toBeLessThan(3);
  });

  test('a binary for another machine gives 126, and is not read as a script', () => {
    const script = "printf '\\177ELF\\1\\2\\1\\0\\0\\0\\necho misread\\n' >alien; chmod +x alien; optui --yes ./alien";
    expect(bash(script)).toMatchObject({exitCode: 126, stdout: '', stderr: expect.stringContaining('./alien')});
  });

  test('a script with no #! line runs, as from a shell', () => {
    expect(bash('echo "exit 9" >bare; chmod +x bare; optui --yes ./bare').exitCode).toBe(9);
  });

  test('on a terminal, the line is shown before the run and a crash after it', async () => {
    const term = Term.optui(['--yes', 'tool', '--name', 'x'], {bin: tools({tool: 'echo output; kill -KILL $$'})});
    expect(await term.status()).toBe(137);
    expect(term.screen).toMatch(/^\$ tool --name.x\noutput\n.*SIGKILL/);
  });
});

describe('signals', () => {
  test('Ctrl-C stops a shell loop', async () => {
    const term = bashInTerm('for n in 1 2; do optui --yes tool; echo went on; done', {bin: tools({tool: WAIT})});
    await lineIn('pid');
    term.send(ctrl('c'));
    expect(await term.status()).toBe(130);
    expect(term.screen).not.toContain('went on');
  });

  test('after Ctrl-C the child has time to clean up, and its status counts', async () => {
    const term = Term.optui(['tool'], {bin: tools({tool: `trap 'sleep 0.3; echo cleaned; exit 5' INT; ${WAIT}`})});
    await term.sees('^R Run');
    term.send(ctrl('r'));
    await lineIn('pid');
    term.send(ctrl('c'));
    expect(await term.status()).toBe(5);
    expect(term.screen).toContain('cleaned');
  });

  test.each(['TERM', 'HUP', 'USR1', 'USR2', 'ALRM'])('SIG%s is passed on', async (name) => {
    const term = Term.optui(['--yes', 'tool'], {bin: tools({tool: `trap 'exit 6' ${name}; ${WAIT}`})});
    process.kill(Number(await lineIn('pid')), `SIG${name}`);
    expect(await term.status()).toBe(6);
  });

  test('with no terminal, a child that is stopped and continued does not leave optui stopped', () => {
    const tool = '(until grep -q ") T" /proc/$$/stat; do :; done; sleep 0.2; kill -CONT $$) & kill -STOP $$; exit 4';
    expect(bash('set -m; optui --yes tool; exit', {bin: tools({tool})}).exitCode).toBe(4);
  });

  test('a closed pipe ends the child and not a word is said', () => {
    const result = bash('optui --yes tool | head -n 1; echo "${PIPESTATUS[0]}"', {bin: tools({tool: 'exec yes'})});
    expect(result).toMatchObject({stdout: 'y\n141', stderr: ''});
  });
});

describe('the child is as if started by the shell', () => {
  const same = (tool, around = (command) => command) => {
    const bin = tools({tool: `#!/bin/bash\n${tool}\n`});
    const [direct, through] = ['tool', 'optui --yes tool'].map((command) => bash(around(command), {bin, cwd: bin}));
    expect(direct.stdout).not.toBe('');
    expect(through).toMatchObject({stdout: direct.stdout, stderr: ''});
  };
  const ENVIRONMENT = `env -0 | grep -azv '^_=' | sed -z 's/^\\(PATH=[^:]*\\):[^:]*/\\1/' | sort -z | cat -v`;
  const ODD = `f() { :; }; export -f f; export CI=true EMPTY= LINES=$'a\\nb' NODE_ENV=x; env a.b=c`;
  const SIGNALS = `grep -E '^Sig(Blk|Ign)' /proc/self/status`;

  test('environment', () => same(ENVIRONMENT, (command) => `${ODD} ${command}`));
  test('environment that is not UTF-8', () => same(ENVIRONMENT, (command) => `${ODD} RAW=$'\\xff' ${command}`));
  test('signal actions', () => same(SIGNALS));
  test('signal actions under nohup', () => same(SIGNALS, (command) => `nohup ${command}`));
  test('a hang-up that the script ignores', () => same(SIGNALS, (command) => `trap '' HUP; ${command}; :`));
  test('umask and folder', () => same('umask; pwd', (command) => `umask 27; ln -sfn . link; cd link; ${command}`));
  test('blocking pipes', () => same('grep -h flags /proc/$$/fdinfo/[012]', (command) => `: | ${command} 2>&1 | cat`));
  test('open descriptors', () => same('ls /proc/self/fd', (command) => `${command} 3</etc/passwd 7>x 9< <(:) 40>y`));
  test('their content', () => same('cat <&3; cat <&4', (command) => `${command} 3<<<three 4< <(echo four)`));

  test('process substitution', () => {
    expect(bash('optui --yes cat <(echo one) -- <(echo two)').stdout).toBe('one\ntwo');
  });

  test('after a form, the environment and descriptors too', async () => {
    const bin = tools({tool: '(echo "$CI $NODE_ENV"; ls /proc/self/fd) >"$HOME/$1"'});
    const term = bashInTerm('exec 5</etc/passwd; tool direct; optui tool -- through', {bin, env: {CI: 'true'}});
    await term.sees('^R Run');
    term.send(ctrl('r'));
    await term.status();
    expect(await lineIn('through')).toBe(await lineIn('direct'));
  });

  test("the tail, and words that are Node's options, arrive as they are", () => {
    const tail = ['a', '--', 'b', '', '--env-file', 'missing', '--env-file=x', '--inspect', '-e', '$HOME', '*'];
    expect(optui(['--yes', 'tool', '--env-file=y', '--', ...tail], {bin: tools({tool: KEEP_ARGS})}).exitCode).toBe(0);
    expect(keptArgs()).toEqual(['--env-file=y', ...tail]);
  });
});
