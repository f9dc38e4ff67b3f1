import {bashScript} from './integration/bash.ts';
import {fishScript} from './integration/fish.ts';
import type {OwnOption} from './integration/option.ts';
import {zshScript} from './integration/zsh.ts';

const SCRIPTS = {bash: bashScript, zsh: zshScript, fish: fishScript};

/** What `--init` prints: the `optui` function that lets a shortcut change folder, the Alt-O widget and completion. */
export function initScript(shell: keyof typeof SCRIPTS, options: readonly OwnOption[]): string {
  return SCRIPTS[shell](options);
}
