import {inQuotes} from '../../shell/dialects/sh.ts';
import {needsEscapes, quoteWord} from '../../shell/quote.ts';
import {MARKS} from './marks.ts';
import type {Script} from './scan.ts';
import type {Quoting} from './word.ts';

/** Here-documents, backticks, sums and the other syntax on whose quoting shells differ, or a reader could err. */
const INTRICATE = /<<|`|\$\{(?!\w+\})|\$\[|[(=@!*+?]\(|\bcase\b|\[\[|\$\w+\0/;

/**
 * The script with its values in. In a plain script each is quoted where it stands, which reads best. Otherwise they
 * are assigned to shell variables first: a shell never reads a variable's value as syntax, wherever it stands.
 */
export function fillScript(script: Script, valuesOf: (name: string) => string[]): string {
  const escaped = [...script.slots.keys()].some((number) =>
    valuesOf(script.names[number] ?? '').some((value) => needsEscapes(value, false)),
  );
  const variables = new Map<string, string>();
  const byName = (value: string, quoting: Quoting) => {
    const variable = variables.get(value) ?? `optui_${variables.size + 1}`;
    variables.set(value, variable);
    return reference(`\${${variable}}`, quoting);
  };
  const put = escaped || INTRICATE.test(script.source) ? byName : inPlace;
  const filled = script.source.replace(MARKS, (_, number) => {
    const name = script.names[Number(number)] ?? '';
    const quoting = script.slots.get(Number(number));
    if (!quoting) return `{${name}}`;
    const values = quoting === 'alone' ? valuesOf(name) : [valuesOf(name).join(' ')];
    return values.map((value) => put(value, quoting)).join(' ');
  });
  return [...Array.from(variables, ([value, variable]) => `${variable}=${quoteWord(value, 'sh')}`), filled].join('; ');
}

function inPlace(value: string, quoting: Quoting): string {
  if (quoting === 'single') return value.replaceAll("'", "'\\''");
  if (quoting === 'double') return value.replace(/["$\\`]/g, '\\$&');
  return quoting === 'alone' || quoting === 'bare' ? quoteWord(value, 'sh') : inQuotes(value);
}

function reference(variable: string, quoting: Quoting): string {
  if (quoting === 'single') return `'"${variable}"'`;
  if (quoting === 'arithmetic') return `(${variable})`;
  return quoting === 'double' ? variable : `"${variable}"`;
}
