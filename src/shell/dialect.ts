import {bash} from './dialects/bash.ts';
import {fish} from './dialects/fish.ts';
import {ksh} from './dialects/ksh.ts';
import {nu} from './dialects/nu.ts';
import {powershell} from './dialects/powershell.ts';
import {sh} from './dialects/sh.ts';
import {tcsh} from './dialects/tcsh.ts';
import {zsh} from './dialects/zsh.ts';
import type {DialectRules} from './rules.ts';

/** Each key is the dialect's name for `--shell`, and the name of its file. */
const RULES = {sh, bash, zsh, ksh, fish, tcsh, powershell, nu};

export type Dialect = keyof typeof RULES;

export const DIALECTS = Object.keys(RULES) as Dialect[];

/** The dialects that `--init` has a script for. */
export const INIT_SHELLS = DIALECTS.filter((dialect) => RULES[dialect].hasIntegration);

export const rulesOf = (dialect: Dialect): DialectRules => RULES[dialect];

/** The dialect of the shell at `path`, such as `$SHELL`. A login shell's dash and a version suffix do not matter. */
export function dialectOfShell(path: string | undefined): Dialect {
  const name = (path?.split(/[/\\]/).at(-1) ?? '').replace(/^-/, '').toLowerCase();
  return DIALECTS.find((dialect) => RULES[dialect].programs.test(name)) ?? 'sh';
}
