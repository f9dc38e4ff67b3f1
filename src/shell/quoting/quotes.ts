import type {Dialect} from '../dialect.ts';

/** Showable text in the most readable quotes that keep all of it literal. */
export function inQuotes(text: string, dialect: Dialect): string {
  if (dialect === 'powershell') return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
  if (text.includes("'") && !/[!"$\\`]/.test(text)) return `"${text}"`;
  if (dialect === 'fish') return `'${text.replace(/['\\]/g, '\\$&')}'`;
  if (text === '') return "''";
  // tcsh looks for history references even between single quotes.
  const parts = text.split(dialect === 'tcsh' ? /([!'])/ : /(')/);
  return parts.map((part, at) => (at % 2 ? `\\${part}` : part && `'${part}'`)).join('');
}
