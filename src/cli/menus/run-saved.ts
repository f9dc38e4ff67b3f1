import {dangersOf, problemsOf} from '../../command/rules/all.ts';
import {isError} from '../../command/rules/problem.ts';
import {fillMasks, holdsMask, secretName, withMasksMarked} from '../../command/secrets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {UserError} from '../../system/error.ts';
import {listed} from '../../text/suggest.ts';
import {withoutForm} from '../compose.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {openSaved} from './open-saved.ts';

/**
 * Runs a preset or an earlier command at once; `title` is what messages call it. Only its secrets are asked for,
 * unless `given` has them. One that no longer fits its spec opens its form.
 */
export async function runSaved(
  context: Context,
  title: string,
  command: SavedCommand,
  given: Record<string, string[]> = {},
): Promise<Outcome | undefined> {
  const opened = await openSaved(context, command);
  const stored = withMasksMarked(opened.invocation.draft, command.secrets);
  const keys = new Set(stored.filter(holdsMask).map((item) => keyOf(secretName(item))));
  const unused = new Map(Object.entries(given).map(([key, values]) => [key, [...values]]));
  const unknown = [...unused.keys()].find((key) => !keys.has(key));
  if (unknown !== undefined) {
    const takes = keys.size > 0 ? `It takes ${listed([...keys], 'and')}.` : 'Words for its command go after --.';
    throw new UserError(`${title} has no value named "${unknown}". ${takes}`);
  }
  const draft = await fillMasks(
    stored,
    async (field) => unused.get(keyOf(field))?.shift() ?? askSecret(context, title, field),
  );
  if (!draft) return undefined;
  const [surplus] = [...unused].find(([, values]) => values.length > 0) ?? [];
  if (surplus) throw new UserError(`${title} has more values for ${surplus} than it takes. Leave the others out.`);

  const invocation = {...opened.invocation, draft};
  if (!context.interactive) return withoutForm(context, {...opened, invocation});
  const {finishAndRecord, formHost, throughForm} = await import('../form.ts');
  const host = formHost(context, opened);
  if (problemsOf(invocation, host.machine).some(isError)) return throughForm(context, {...opened, invocation});
  if (!context.printing && dangersOf(invocation).length > 0) {
    const {mayRun} = await import('../../ui/form/run-form.ts');
    if (!(await mayRun(await context.session(), host, invocation))) return undefined;
  }
  return finishAndRecord(context, opened, invocation, context.printing);
}

/** `token` for `--token`, `pass` for `pass=` */
const keyOf = (field: string) => field.replace(/^-+|=$/g, '');

async function askSecret(context: Context, title: string, label: string): Promise<string | undefined> {
  if (!context.interactive)
    throw new UserError(`${title} needs its secret ${label}. Give it as ${keyOf(label)}=VALUE, or leave out --yes.`);
  const {editValues} = await import('../../ui/editors/edit-values.ts');
  const values = await editValues(await context.session(), {
    title,
    label,
    help: 'Secrets are not stored, so they are asked for each time.',
    field: {type: 'secret'},
    values: [],
    check: (value) => (value === '' ? 'this needs an answer.' : undefined),
  });
  return values?.[0];
}
