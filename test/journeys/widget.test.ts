import {existsSync, readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, paste, Term} from '../helpers/term.ts';

const ALT_O = '\x1bo';

// Each `setup` makes Ctrl-T write the line being edited to the file `line`. `rebind` is Alt-U in its notation.
const SHELLS = [
  {
    shell: 'bash',
    argv: ['bash', '--norc'],
    setup: `eval "$(optui --init bash)"; PS1='% '; bind -x '"\\C-t": printf "%s\\n" "$READLINE_LINE" > line'`,
    rebind: "OPTUI_KEY='\\eu'",
    substitution: '$(touch ran)',
  },
  {
    shell: 'zsh',
    argv: ['zsh', '-f'],
    setup: `eval "$(optui --init zsh)"; PS1='%% '; bindkey -e
      note() { print -r -- $BUFFER > line }; zle -N note; bindkey '^T' note`,
    rebind: "OPTUI_KEY='^[u'",
    substitution: '`touch ran`',
  },
  {
    shell: 'fish',
    argv: ['fish', '--no-config'],
    setup: `optui --init fish | source; function fish_prompt; echo '% '; end
      set fish_autosuggestion_enabled 0; bind \\ct 'commandline > line'`,
    rebind: 'set -g OPTUI_KEY \\eu',
    substitution: '(touch ran)',
  },
];

describe.each(SHELLS)('$shell', ({argv, setup, rebind, substitution}) => {
  async function prompt(before = '') {
    const cwd = scratch({
      setup: `${before}\n${setup}\necho ready\n`,
      'a.log': '',
      'my logs/': '',
      'menu.yaml': 'shortcuts: [{name: logs, key: l, cd: my logs}]',
      sudo: '#!/bin/sh\ntouch ran\n',
    });
    const term = new Term(argv, {cwd, bin: cwd});
    term.send('source ./setup', KEY.enter);
    await term.sees(/^ready\n% *$/m);
    const backAtPrompt = () => expect.poll(() => term.emulator.buffer.active.type).toBe('normal');
    const holds = async (wanted) => {
      await backAtPrompt();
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
    return {term, cwd, holds, form};
  }

  test.each([
    ['ls -l', 'ls -l --all'],
    ['sudo -u root A=1 ls -l', 'sudo -u root A=1 ls -l --all'],
    ['A="b c" ls -l >ran 2>&1', 'A="b c" ls -l --all >ran 2>&1'],
    ['touch ran  &&  echo é日本 | ls -l', 'touch ran  &&  echo é日本 | ls -l --all'],
    [`ls -l $HOME ~ *.log "$(date)" ${substitution}`, `ls -l --all $HOME ~ *.log "$(date)" ${substitution}`],
    ["ls -l 'two\nlines'", "ls -l --all 'two\nlines'"],
  ])('%j comes back as %j, unrun', async (typed, result) => {
    const {term, holds, form} = await prompt();
    await form(paste(typed), ALT_O);
    term.send('--all', KEY.enter, ctrl('r'));
    await holds(result);
  });

  test('the command under the cursor is the one that is opened', async () => {
    const {term, holds, form} = await prompt();
    await form('ls -l | grep x > ran', ctrl('a'), ALT_O);
    term.send('--all', KEY.enter, ctrl('r'));
    await holds('ls -l --all | grep x > ran');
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
    await term.sees(/^ready\n% ls {2}-l *$/m);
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
    await holds('df -k');
  });

  test('OPTUI_KEY rebinds it', async () => {
    const {term, holds, form} = await prompt(rebind);
    await form('ls -la', '\x1bu');
    term.send(ctrl('r'));
    await holds('ls -l -a');
  });

  test('a cd shortcut moves the shell itself', async () => {
    const {term, cwd, form} = await prompt();
    await form('optui --menu menu.yaml', KEY.enter);
    term.send('l');
    await term.sees(/\$ cd .*\n% *$/m);
    term.send('touch here', KEY.enter);
    await expect.poll(() => existsSync(`${cwd}/my logs/here`)).toBe(true);
  });
});
