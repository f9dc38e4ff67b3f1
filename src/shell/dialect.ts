export const DIALECTS = ['sh', 'bash', 'zsh', 'ksh', 'fish', 'tcsh', 'powershell'] as const;
export type Dialect = (typeof DIALECTS)[number];
