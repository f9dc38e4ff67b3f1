import {chooseAction} from '../../catalogue/availability.ts';
import {commandsOfTool} from '../../catalogue/catalogue.ts';
import {Usage} from '../../catalogue/usage.ts';
import type {Invocation} from '../../command/draft.ts';
import type {Search} from '../../search/search.ts';
import {namedRow} from './named-rows.ts';
import type {Row} from './rows.ts';

/** Choosing a whole command replaces what the form holds, so an option that matches as well comes first. */
const NAMED_WEIGHT = 0.92;

/** Adds the form's rows, and its tool's recipes, presets and history. */
export async function fillSearch(search: Search<Row>, invocation: Invocation, rows: readonly Row[]): Promise<void> {
  const {presets, recent, recipes} = await commandsOfTool(invocation, 'sh');
  const usage = new Usage(recent);
  const named = [...presets, ...recipes, ...recent].map(namedRow);
  const all = [...new Set([...rows.filter(({kind}) => kind !== 'named'), ...named])];
  for (const row of all) {
    if (row.kind === 'named') {
      row.weight = NAMED_WEIGHT * usage.ofCommand(row.named);
      row.isLast = row.named.pipeline !== undefined && chooseAction(row.named).unavailable !== undefined;
    } else if (row.kind === 'option' || row.kind === 'command')
      row.weight = usage.ofWord(invocation.tool.text, row.names);
  }
  await search.addRows(all);
}
