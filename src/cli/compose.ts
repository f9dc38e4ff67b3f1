import {problemsOf} from '../command/rules/all.ts';
import {isError} from '../command/rules/problem.ts';
import {UserError} from '../system/error.ts';
import {warn} from '../system/output.ts';
import {visible} from '../text/visible.ts';
import type {Context} from './context.ts';
import {finish, type Outcome} from './finish.ts';
import {thisMachine} from './machine.ts';
import {type OpenTool, openTool, type ToolRequest} from './open-tool.ts';

/** From a tool's words to its run: through the form, or straight on under `--yes`. Undefined where the user backs out. */
export async function compose(context: Context, request: ToolRequest): Promise<Outcome | undefined> {
  const opened = await openTool(context, request, context.interactive);
  if (context.interactive) return (await import('./form.ts')).throughForm(context, opened, request.secrets);
  return withoutForm(context, opened);
}

const MOST_ON_SECOND_LINE = 3;

export function withoutForm(context: Context, {invocation}: OpenTool): Promise<Outcome> {
  const problems = problemsOf(invocation, thisMachine());
  const [first, ...others] = problems.filter(isError);
  if (first) {
    // A misspelt flag is the usual cause of a missing one.
    const cause = others.length === 0 && first.missing && problems.find(({owner}) => owner === 'free');
    const named = (cause ? [cause] : others.slice(0, MOST_ON_SECOND_LINE)).map(({message}) => message);
    const more = others.length > named.length ? ` (And ${others.length - named.length} more.)` : '';
    throw new UserError(
      [first.message, named.join(' ') + more]
        .filter(Boolean)
        .map((line) => visible(line))
        .join('\n'),
    );
  }
  for (const message of new Set(problems.map((problem) => problem.message))) warn(visible(message));
  return finish(context, invocation, context.printing);
}
