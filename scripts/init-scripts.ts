import {mkdirSync, writeFileSync} from 'node:fs';
import {OWN_OPTIONS} from '../src/cli/arguments/options.ts';
import {type Dialect, INIT_SHELLS} from '../src/shell/dialect.ts';
import type {Integration, OwnOption} from '../src/shell/integration.ts';
import {quoteWord} from '../src/shell/quote.ts';

/** What `--init` prints, as one file for each shell. */
export async function writeInitScripts(folder: string): Promise<void> {
  mkdirSync(folder, {recursive: true});
  for (const shell of INIT_SHELLS) writeFileSync(`${folder}/${shell}`, await initScript(shell));
}

export async function initScript(shell: Dialect, options?: readonly OwnOption[]): Promise<string> {
  const {functions, completion} = await integrationOf(shell, options);
  return `${functions}\n${completion}`;
}

export async function integrationOf(shell: Dialect, options: readonly OwnOption[] = Object.values(OWN_OPTIONS)) {
  const {integration}: {integration: Integration} = await import(`../src/shell/dialects/${shell}.ts`);
  return integration(options, (word) => quoteWord(word, shell));
}
