import {mkdirSync, readdirSync, readFileSync} from 'node:fs';
import {type IPty, spawn} from '@lydell/node-pty';
import {afterAll, beforeAll, describe, expect, test, vi} from 'vitest';
import {initScript} from '../../scripts/init-scripts.ts';
import {encodeBytes} from '../../src/text/bytes.ts';
import {scratch} from '../helpers/scratch.ts';
import {runShell} from './real-shells.ts';

const OPTIONS = [
  {flags: ['-y', '--yes'], description: "Don't ask: run [at once]"},
  {flags: ['--shell'], description: 'Quoting', value: 'NAME', choices: ['bash', 'tcsh']},
  {flags: ['--spec'], description: 'Use this spec', value: 'FILE', file: true},
  {flags: ['--line'], description: 'Prefill', value: 'TEXT'},
  {flags: ['--check'], description: 'Validate', value: 'FILE...', file: true},
];

const MOCK = `#!/bin/sh
case $1 in
  --list) printf '@disk   Free space\\n@memory Memory: in use\\n' ;;
  cd) cat target > "$OPTUI_CD_FILE" ;;
  mode) ls -l "$OPTUI_CD_FILE" | cut -c 1-10 ;;
  wait) touch waiting; exec sleep 100 ;;
  *) printf '[%s]' "$@"; cat; exit 7 ;;
esac
`;

// Each `setup` gives the tool `paint` a completion, and makes Ctrl-T add the line to the file `lines` and clear it.
const SHELLS = [
  {
    shell: 'bash',
    argv: ['bash', '--norc'],
    status: '$?',
    setup: `_paint() { [[ $COMP_LINE == paint* && $COMP_CWORD == 1 ]] && COMPREPLY=($(compgen -W 'violet --matte' -- "$2")); }
      complete -o default -F _paint paint
      bind -x '"\\C-t": echo "$READLINE_LINE" >> lines; READLINE_LINE='`,
  },
  {
    shell: 'zsh',
    argv: ['zsh', '-f'],
    status: '$?',
    setup: `autoload compinit; compinit -D -u
      _paint() { if ((CURRENT == 2)); then compadd -- violet --matte; else _files; fi }; compdef _paint paint
      note() { print -r -- $BUFFER >> lines; BUFFER= }; zle -N note; bindkey -e; bindkey '^T' note`,
  },
  {
    shell: 'fish',
    argv: ['fish', '--no-config'],
    status: '$status',
    setup: `complete -c paint -a violet; complete -c paint -l matte
      bind \\ct 'commandline >> lines; commandline ""'`,
  },
];

describe.each(SHELLS)('$shell', async ({shell, argv, status, setup}) => {
  const init = await initScript(shell, OPTIONS);
  const prepare = (files = {}) => scratch({init, optui: MOCK, paint: '#!/bin/sh\n', 'tmp/': '', ...files});

  function run(script, cwd = prepare(), TMPDIR = `${cwd}/tmp`) {
    const {stdout, stderr} = runShell({argv}, `source ./init\n${script}`, {cwd, env: {TMPDIR}});
    expect(stderr).toBe('');
    expect(readdirSync(`${cwd}/tmp`)).toEqual([]);
    return stdout;
  }

  test('the function passes arguments, input, output and status through', () => {
    expect(run(`echo in | optui 'a b' ''; echo ${status}`)).toBe('[a b][]in\n7\n');
  });

  test('it does so when no temporary file can be made', () => {
    expect(run(`echo in | optui a; echo ${status}`, prepare(), '/missing')).toBe('[a]in\n7\n');
  });

  test('only the user can read the temporary file', () => {
    expect(run('optui mode')).toBe('-rw-------\n');
  });

  test.each(['plain', ' a $b\\*\n', '日\udce6'])('it changes to the folder %j', (name) => {
    const cwd = prepare({target: encodeBytes(`./${name}`)});
    mkdirSync(encodeBytes(`${cwd}/${name}`));
    expect(run(`optui cd; echo ${status}; /bin/pwd -P`, cwd)).toBe(`0\n${cwd}/${name}\n`);
  });

  describe('at the prompt', () => {
    let cwd = '';
    let terminal: IPty;
    const lines = () => readFileSync(`${cwd}/lines`, 'utf8').split('\n').slice(0, -1);

    beforeAll(async () => {
      cwd = prepare({setup, lines: '', 'unique.yaml': ''});
      const env = {...process.env, TERM: 'xterm', PATH: `${cwd}:${process.env.PATH}`, TMPDIR: `${cwd}/tmp`};
      terminal = spawn(argv[0], argv.slice(1), {cwd, env});
      terminal.write('source ./init; source ./setup; touch ready\n');
      await vi.waitUntil(() => readdirSync(cwd).includes('ready'), {timeout: 20_000});
    });
    afterAll(() => terminal.kill('SIGKILL'));

    test.each([
      ['--ye', '--yes'],
      ['--shell t', '--shell tcsh'],
      ['--shell=t', '--shell=tcsh'],
      ['--spec uni', '--spec unique.yaml'],
      ['--spec=uni', '--spec=unique.yaml'],
      ['--check a uniqu', '--check a unique.yaml'],
      ['-y --shell bash pain', '-y --shell bash paint'],
      ['./pain', './paint'],
      ['@me', '@memory'],
      ['--shell=bash --line x paint vi', '--shell=bash --line x paint violet'],
      ['paint --ma', 'paint --matte'],
      ['paint --ye', 'paint --ye'],
      ['paint violet uni', 'paint violet unique.yaml'],
      ['no-such-tool uni', 'no-such-tool unique.yaml'],
      ['@disk -- uni', '@disk -- unique.yaml'],
    ])('%s completes to %s', async (typed, completed) => {
      const {length} = lines();
      terminal.write(`optui ${typed}\t\x14`);
      await expect.poll(() => lines()[length]).toBeDefined();
      expect(lines()[length].trim()).toBe(`optui ${completed}`);
    });

    test('the temporary file of an interrupted run is removed', async () => {
      terminal.write('optui wait\n');
      await expect.poll(() => readdirSync(cwd)).toContain('waiting');
      const left = () => readdirSync(`${cwd}/tmp`).filter((name) => name.startsWith('optui'));
      expect(left()).toHaveLength(1);
      terminal.write('\x03');
      await expect
        .poll(
          () => {
            // Keys typed before the prompt is back may be dropped with the interrupt.
            if (shell === 'bash') terminal.write('optui mode\n');
            return left();
          },
          {interval: 200},
        )
        .toEqual([]);
    });
  });
});
