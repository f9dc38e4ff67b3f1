import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {dialectOfShell} from '../../src/shell/dialect.ts';
import {quoteLine} from '../../src/shell/quote.ts';
import {fromConda} from '../helpers/conda.ts';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, paste, Term} from '../helpers/term.ts';

const ALT_O = '\x1bo';

const BOURNE_LINES = ['sudo -u root A=1 ls -l‸', 'A="b c" ls -l‸ >ran 2>&1', 'touch ran  &&  echo é日本😀 | ls -l‸'];
const BOURNE_ALIASES = `alias g=git ll='ls -la'`;

// Each `setup` loads the integration and makes Ctrl-T write the line being edited to the file `line`. `rebind` is Alt-U
// in the shell's notation. In `lines`, ‸ marks where the form adds its flag.
const FISH = {
  name: 'fish 3',
  argv: ['fish', '--init-command', 'source ./setup'],
  setup: `optui --init fish | source; function fish_prompt; echo '% '; end
    set fish_greeting; set fish_autosuggestion_enabled 0; bind \\ct 'commandline > line'`,
  rebind: 'set -g OPTUI_KEY \\eu',
  aliases: BOURNE_ALIASES.replace(' ll', '; alias ll'),
  lines: [...BOURNE_LINES, 'ls -l‸ $HOME ~ *.log "$(date)" (touch ran)'],
};

const SHELLS = [
  {
    name: 'bash',
    argv: ['bash', '--rcfile', './setup'],
    setup: `eval "$(optui --init bash)"; PS1='% '; bind -x '"\\C-t": printf "%s\\n" "$READLINE_LINE" > line'`,
    rebind: "OPTUI_KEY='\\eu'",
    aliases: BOURNE_ALIASES,
    lines: [...BOURNE_LINES, 'ls -l‸ $HOME ~ *.log "$(date)" $(touch ran)'],
  },
  {
    name: 'zsh',
    argv: ['zsh', '--no-globalrcs'],
    setupFile: '.zshrc',
    setup: `autoload compinit; compinit -D -u; eval "$(optui --init zsh)"; PS1='%% '; bindkey -e
      note() { print -r -- $BUFFER > line }; zle -N note; bindkey '^T' note`,
    rebind: "OPTUI_KEY='^[u'",
    aliases: BOURNE_ALIASES,
    lines: [...BOURNE_LINES, 'ls -l‸ $HOME ~ *.log "$(date)" `touch ran`'],
  },
  FISH,
  ...fromConda({...FISH, name: 'fish 4'}),
  ...fromConda({
    name: 'PowerShell',
    argv: ['pwsh', '-NoLogo', '-NoProfile', '-NoExit', '-File', './setup.ps1'],
    setupFile: 'setup.ps1',
    setup: `optui --init powershell | Out-String | Invoke-Expression; function global:prompt { '% ' }
      Set-PSReadLineOption -PredictionSource None
      Set-PSReadLineKeyHandler Ctrl+t {
        $text = $null; [Microsoft.PowerShell.PSConsoleReadLine]::GetBufferState([ref]$text, [ref]$null); $text > line
      }`,
    rebind: "$OPTUI_KEY = 'Alt+u'",
    aliases: 'Set-Alias -Scope Global g git',
    lines: ['touch ran  &&  echo é日本😀 | ls -l‸ 2>&1', 'ls -l‸ $HOME ~ *.log "$(date)" (touch ran)'],
    hasPaste: false,
  }),
  ...fromConda({
    name: 'nushell',
    argv: ['nu', '--config', './setup.nu', '--env-config', '/dev/null'],
    setupFile: 'setup.nu',
    setup: `source init.nu
      $env.config.show_banner = false; $env.config.show_hints = false
      $env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '% '
      let note = {send: executehostcommand, cmd: '(commandline) + "\\n" | save --force line'}
      $env.config.keybindings ++= [{modifier: control, keycode: char_t, mode: emacs, event: $note}]`,
    rebind: '$env.OPTUI_KEY = {modifier: alt, keycode: char_u}',
    aliases: 'alias g = git; alias ll = ^ls -la',
    lines: ['touch ran;  echo é日本👍🏽 | ^ls -l‸ e> ran', '^ls -l‸ $env.HOME ~ *.log $"(date)" (touch ran)'],
    caret: '^',
  }),
];

describe.each(SHELLS)('$name', (shell) => {
  const {argv, setupFile = 'setup', setup, rebind, aliases, lines, hasPaste = true, caret = ''} = shell;

  // nushell stores a typed line only when it has ended, and so after what it ran.
  const inOrder = (ran, typed) => (caret ? [typed, ran] : [ran, typed]);

  async function prompt(before = '') {
    const cwd = scratch({
      [setupFile]: `${before}\n${setup}\n`,
      'init.nu': caret && optui(['--init', 'nu']).stdout,
      'a.log': '',
      'my logs/': '',
      'tmp/': '',
      'menu.yaml': 'shortcuts: [{name: logs, key: l, cd: my logs}, {name: mark, key: m, run: touch marked}]',
      sudo: '#!/bin/sh\ntouch ran\n',
      tool: '#!/bin/sh\necho "got $*"\n[ "$1" != wait ] || exec sleep 100\n',
      'tool.optui.yaml': 'name: tool\noptions: [{flags: [-v]}, {flags: [--pin], value: {type: secret}}]',
    });
    // Without that folder, fish would read every man page in the background.
    const XDG_DATA_HOME = scratch({'fish/generated_completions/': ''});
    const env = {ZDOTDIR: cwd, TMPDIR: `${cwd}/tmp`, XDG_DATA_HOME, XDG_CACHE_HOME: XDG_DATA_HOME, SHELL: '/bin/sh'};
    const term = new Term(argv, {cwd, bin: cwd, env});
    const atPrompt = () => term.sees(/(?:^|\n)% \s*$/);
    await atPrompt();
    const holds = async (wanted) => {
      await expect.poll(() => term.emulator.buffer.active.type).toBe('normal');
      const line = () => {
        term.send(ctrl('t'));
        return existsSync(`${cwd}/line`) ? readFileSync(`${cwd}/line`, 'utf8') : undefined;
      };
      await expect.poll(line, {interval: 100}).toBe(`${wanted}\n`);
      expect(existsSync(`${cwd}/ran`)).toBe(false);
    };
    const form = async (...keys) => {
      term.send(...keys);
      await term.sees('F1 Help');
    };
    /** Presses Up for each of `entries`, newest first. */
    const recalls = async (...entries) => {
      await atPrompt();
      for (const entry of entries) {
        term.send(KEY.up);
        await expect.poll(() => term.screen.trimEnd().split('\n').at(-1)).toBe(`% ${entry}`);
      }
    };
    return {term, cwd, holds, form, recalls};
  }

  test.each([...lines, ...(hasPaste ? [`${caret}ls -l‸ 'two\nlines'`] : [])])(
    '%j comes back with a flag, unrun',
    async (line) => {
      const {term, holds, form} = await prompt();
      const typed = line.replace('‸', '');
      await form(hasPaste ? paste(typed) : typed, ALT_O);
      term.send('--all', KEY.enter, ctrl('r'));
      await holds(line.replace('‸', ' --all'));
    },
  );

  test('the command under the cursor is the one that is opened', async () => {
    const {term, holds, form} = await prompt();
    await form('ls -l | grep x', ctrl('a'), ALT_O);
    term.send('--all', KEY.enter, ctrl('r'));
    await holds(`${caret}ls -l --all | grep x`);
  });

  test('a newline in a new value is kept, and the line then runs and is in the history', async () => {
    const {term, cwd, form} = await prompt();
    await form('tar -c a.log', ALT_O);
    term.send('--file', KEY.enter, paste('two\nlines'), KEY.enter, ctrl('r'));
    await term.sees(/^% tar -c --file/m);
    expect(existsSync(`${cwd}/two\nlines`)).toBe(false);
    term.send(KEY.enter);
    await expect.poll(() => existsSync(`${cwd}/two\nlines`)).toBe(true);
    await term.sees(/--file.*\n% *$/ms);
    term.send(KEY.up);
    await term.sees(/% tar -c --file.*\n% tar -c --file/s);
  });

  test.each([
    ['Esc', KEY.escape],
    ['Ctrl-C', ctrl('c')],
  ])('%s redraws the prompt with its line unchanged', async (_, key) => {
    const {term, holds, form} = await prompt();
    await form('ls  -l', ALT_O);
    term.send(key);
    await term.sees(/^% ls {2}-l\s*$/);
    await holds('ls  -l');
  });

  test('an unknown tool is reported, and the line is kept', async () => {
    const {term, holds} = await prompt();
    term.send('no-such-tool -x', ALT_O);
    await term.sees('optui: no-such-tool: command not found.');
    await holds('no-such-tool -x');
  });

  test('an empty line opens the launcher', async () => {
    const {term, holds, form} = await prompt();
    await form(ALT_O);
    term.send('@disk', ctrl('r'));
    await holds(`${caret}df -k`);
  });

  test('OPTUI_KEY rebinds it', async () => {
    const {term, holds, form} = await prompt(rebind);
    await form('ls -la', '\x1bu');
    term.send(ctrl('r'));
    await holds(`${caret}ls -l -a`);
  });

  test("an alias opens its command's form, and stays in the line", async () => {
    const {term, holds, form} = await prompt(aliases);
    await form('g log -p', ALT_O);
    await term.sees(/^git log/);
    term.send('--oneline', KEY.enter, ctrl('r'));
    await holds('g log -p --oneline');
  });

  if (aliases.includes(' ll')) {
    test('an alias with options stays too', async () => {
      const {term, holds, form} = await prompt(aliases);
      await form('ll a.log', ALT_O);
      term.send('--inode', KEY.enter, ctrl('r'));
      await holds('ll --inode a.log');
    });
  }

  test('Tab completes an option of optui', async () => {
    const {term} = await prompt();
    term.send('optui --ye', KEY.tab);
    await term.sees('% optui --yes');
  });

  test('a cd shortcut moves the shell itself', async () => {
    const {term, cwd, form} = await prompt();
    await form('optui --menu menu.yaml', KEY.enter);
    term.send('l');
    await term.sees(/\$ cd .*\n% *$/m);
    term.send('touch here', KEY.enter);
    await expect.poll(() => existsSync(`${cwd}/my logs/here`)).toBe(true);
  });

  test('a command run from a form enters the history, beside the line that opened it', async () => {
    const {term, form, recalls} = await prompt();
    const typed = "optui tool -- 'a\\ b' -- 1kb";
    await form(typed, KEY.enter);
    term.send('-v', KEY.enter, ctrl('r'));
    await term.sees('got -v a');
    // $SHELL is sh, yet the entry is quoted for this shell.
    await recalls(...inOrder(quoteLine(['tool', '-v', 'a\\ b', '--', '1kb'], dialectOfShell(argv[0])), typed));
  });

  test('so does one that Ctrl-C ends, and no temporary file is left', async () => {
    const {term, cwd, form, recalls} = await prompt();
    await form('optui tool wait', KEY.enter);
    term.send(ctrl('r'));
    await term.sees('got wait');
    term.send(ctrl('c'));
    await recalls(...inOrder(`${caret}tool wait`, 'optui tool wait'));
    expect(readdirSync(`${cwd}/tmp`).filter((name) => /^optui|\.tmp$/.test(name))).toEqual([]);
  });

  test('so does a shortcut', async () => {
    const {term, recalls} = await prompt();
    const typed = "optui --menu menu.yaml '@mark'";
    term.send(typed, KEY.enter);
    await term.sees('$ touch marked');
    await recalls(...inOrder(`${caret}touch marked`, typed));
  });

  test('a command that holds a secret does not', async () => {
    const {term, form, recalls} = await prompt();
    term.send('tool first', KEY.enter);
    await term.sees(/got first\n% /);
    await form('optui tool', KEY.enter);
    term.send('--pin', KEY.enter, '4711', KEY.enter, ctrl('r'));
    await term.sees('got --pin 4711');
    await recalls('optui tool', 'tool first');
  });
});
