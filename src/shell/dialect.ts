export const DIALECTS = ['sh', 'bash', 'zsh', 'ksh', 'fish', 'tcsh', 'powershell'] as const;
export type Dialect = (typeof DIALECTS)[number];

const SHELL_NAMES: [RegExp, Dialect][] = [
  [/^r?bash/, 'bash'],
  [/^r?zsh/, 'zsh'],
  // pdksh and oksh lack `$'..'`, so they get plain sh.
  [/^r?[lm]?ksh/, 'ksh'],
  [/^fish/, 'fish'],
  [/^t?csh/, 'tcsh'],
  [/^(pwsh|powershell)/, 'powershell'],
];

/** The dialect of the shell at `path`, such as `$SHELL`. A login shell's dash and a version suffix do not matter. */
export function dialectOfShell(path: string | undefined): Dialect {
  const name = (path?.split(/[/\\]/).at(-1) ?? '').replace(/^-/, '').toLowerCase();
  return SHELL_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? 'sh';
}
