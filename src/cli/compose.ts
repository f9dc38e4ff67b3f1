import type {Context} from './context.ts';
import {finishChecked} from './finish.ts';
import {openTool, type ToolRequest} from './open-tool.ts';
import type {Outcome} from './outcome.ts';

/** From a tool's words to its run: through the form, or straight on under `--yes`. Undefined where the user backs out. */
export async function compose(context: Context, request: ToolRequest): Promise<Outcome | undefined> {
  const opened = await openTool(context, request, context.interactive);
  if (context.typedAlias) {
    const {aliasIn} = await import('../command/alias.ts');
    context.writing = {...context.writing, alias: aliasIn(opened.invocation, context.typedAlias)};
  }
  if (!context.interactive) return finishChecked(context, opened.invocation);
  const {throughForm} = await import('./form.ts');
  return throughForm(context, opened, async (recipe) =>
    (await import('./catalogue/run.ts')).runCommand(context, recipe),
  );
}
