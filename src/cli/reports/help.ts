import type {OwnOption} from '../../shell/integration.ts';
import {OWN_OPTIONS} from '../arguments/options.ts';
import {columns} from './columns.ts';

export const USAGES: [string, string][] = [
  ['optui [OPTION...] TOOL [ARG...] [-- TAIL...]', 'the form for TOOL'],
  ['optui [OPTION...] @NAME [VAR=VALUE...] [-- TAIL...]', 'a shortcut or a preset'],
  ['optui [OPTION...] @', 'the menu of shortcuts'],
  ['optui [OPTION...]', 'the launcher'],
];

export function helpText(): string {
  const options = Object.values<OwnOption>(OWN_OPTIONS).map(({flags, value, description}): [string, string] => [
    `${flags.length > 1 ? '' : '    '}${flags.join(', ')}${value ? ` ${value}` : ''}`,
    description,
  ]);
  const width = Math.max(...USAGES.map(([usage]) => usage.length));
  const usages = USAGES.map(([usage, meaning]) => `  ${usage.padEnd(width)}  ${meaning}`);
  return `Compose a command in a form, see it exactly, and run it.

Usage:
${usages.join('\n')}

Words before TOOL are optui's. ARGs prefill the form. The TAIL goes last,
untouched.

Options:
${columns(options)}

Examples:
  optui tar            optui git commit      optui ./deploy.sh
  optui ls -- -la      optui @disk           eval "$(optui --init bash)"

In the form, type to search, Enter sets a row, Ctrl-R runs and F1 lists the keys.`;
}
