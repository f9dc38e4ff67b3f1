import type {Row} from './rows.ts';

/** The option and value of a search typed as on a command line: `--color=auto`, `-f out.tar`. */
export function flagWithValue(rows: readonly Row[], query: string): {row: Row; value: string} | undefined {
  const [, flag = '', value] = /^(-[^\s=]+)[= ](.+)$/s.exec(query) ?? [];
  const row = value && rows.find((each) => each.kind === 'option' && each.option.value && each.names.includes(flag));
  return row ? {row, value} : undefined;
}
