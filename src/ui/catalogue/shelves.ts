import type {NamedCommand} from '../../catalogue/model.ts';
import {allBundledRecipes} from '../../catalogue/readers/bundled.ts';
import {allTldrExamples, tldrCommand} from '../../catalogue/readers/tldr.ts';
import type {Shelf} from '../../search/shelf.ts';

/** Most tldr pages are about tools that are not installed, and those must not crowd out the others. */
const CHANCE_OF_MISSING = 0.6;

/** All the recipes that the launcher searches. `rowOf` is called once for each that comes near the top. */
export async function* recipeShelves<Row>(
  rowOf: (command: NamedCommand) => Row,
  isInstalled: (tool: string) => boolean,
): AsyncGenerator<Shelf<Row>> {
  const remembering = (commandAt: (id: number) => NamedCommand | undefined) => {
    const rows = new Map<number, Row | undefined>();
    return (id: number) => {
      if (!rows.has(id)) {
        const command = commandAt(id);
        rows.set(id, command && rowOf(command));
      }
      return rows.get(id);
    };
  };
  const bundled = await allBundledRecipes();
  if (bundled) yield {index: bundled.index, rowAt: remembering((id) => bundled.recipes[id])};
  const {index, examples = []} = (await allTldrExamples()) ?? {};
  if (!index) return;
  yield {
    index,
    rowAt: remembering((id) => examples[id] && tldrCommand(examples[id])),
    chanceAt: (id) => (isInstalled(examples[id]?.[0] ?? '') ? 1 : CHANCE_OF_MISSING),
  };
}
