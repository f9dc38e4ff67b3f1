import {dangersOf, problemsOf} from '../../command/rules/all.ts';
import {isError} from '../../command/rules/problem.ts';
import {fieldName, maskedFields} from '../../command/secrets.ts';
import type {Preset} from '../../store/presets.ts';
import {UserError} from '../../system/error.ts';
import {listed} from '../../text/suggest.ts';
import {fieldValues} from '../../ui/form/field-values.ts';
import {withoutForm} from '../compose.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {finishAndRecord, formHost, throughForm} from '../form.ts';
import {openTool} from '../open-tool.ts';

/** Runs at once. Only its secrets are asked for, unless `given` has them; a preset that no longer fits opens its form. */
export async function runPreset(
  context: Context,
  {name, command}: Preset,
  given: Record<string, string[]>,
  tail: string[],
): Promise<Outcome | undefined> {
  const opened = await openTool(context, {...command, tail: [...command.tail, ...tail]}, false);
  const host = formHost(context, opened);
  const secrets = new Map(
    maskedFields(opened.invocation.draft, command.secrets).map((field) => [fieldName(field).replace(/^-+/, ''), field]),
  );
  const unknown = Object.keys(given).find((key) => !secrets.has(key));
  if (unknown !== undefined) {
    const takes =
      secrets.size > 0 ? `It takes ${listed([...secrets.keys()], 'and')}.` : 'Words for its command go after --.';
    throw new UserError(`@${name} has no value named "${unknown}". ${takes}`);
  }
  if (secrets.size < (command.secrets?.length ?? 0)) {
    throw new UserError(
      `@${name} has a secret that the spec of ${command.tool} no longer marks. Open it with ^O and save it again.`,
    );
  }

  let {invocation} = opened;
  for (const [key, field] of secrets) {
    if (!given[key] && !context.interactive)
      throw new UserError(
        `@${name} needs its secret ${fieldName(field)}. Give it as ${key}=VALUE, or leave out --yes.`,
      );
    const values = given[key] ?? (await askSecret(context, name, fieldName(field)));
    if (!values) return undefined;
    invocation = {...invocation, draft: fieldValues(field).write(invocation, values).draft};
  }
  if (!context.interactive) return withoutForm(context, {...opened, invocation});
  if (problemsOf(invocation, host.machine).some(isError)) return throughForm(context, {...opened, invocation});
  if (!context.printing && dangersOf(invocation).length > 0) {
    const {mayRun} = await import('../../ui/form/run-form.ts');
    if (!(await mayRun(await context.session(), host, invocation))) return undefined;
  }
  return finishAndRecord(context, opened, invocation, context.printing);
}

async function askSecret(context: Context, preset: string, label: string): Promise<readonly string[] | undefined> {
  const {editValues} = await import('../../ui/editors/edit-values.ts');
  const help = 'Secrets are not stored, so a preset asks for them each time.';
  return editValues(await context.session(), {title: `@${preset}`, label, help, field: {type: 'secret'}, values: []});
}
