import {basename} from 'node:path';
import {type Inferred, inferSpec} from '../../infer/infer.ts';
import {SOURCES} from '../../infer/sources/list.ts';
import type {Spec} from '../../spec/model.ts';
import {markInferred} from '../../spec/overlay.ts';
import {helpConsent, rememberHelpConsent} from '../../store/consent.ts';
import {attempt} from '../../system/error.ts';
import type {Context} from '../context.ts';

export interface Learned {
  spec: Spec;
  origin: string;
  /** Says that nothing was learned, and what to do about it. */
  notice?: string;
}

/** One level of a tool's spec, from its documentation. */
export async function inferredSpec(
  context: Context,
  executable: string | undefined,
  command: string[],
): Promise<Learned> {
  const name = [basename(command[0] ?? ''), ...command.slice(1)].join(' ');
  const onSlow = () => context.announce(`Reading the options of ${name}`);
  const {from} = context.flags;
  let learned: Inferred = {spec: {name: basename(command.at(-1) ?? '')}, sources: [], needsConsent: false};
  if (executable) {
    const infer = (helpAllowed?: boolean) =>
      context.during(inferSpec({executable, command, from, helpAllowed, onSlow}));
    const consent = helpConsent(executable);
    learned = await infer(consent);
    const mayAsk = learned.needsConsent && consent === undefined && context.interactive;
    if (mayAsk && (await askConsent(context, executable, command))) learned = await infer(true);
  }

  const {spec, sources, needsConsent} = learned;
  const isEmpty = !spec.options?.length && !spec.commands?.length;
  const remedy = needsConsent ? ' To let it run its help, use --from help.' : '';
  return {
    spec: markInferred(spec.operands?.length || spec.commands?.length ? spec : {...spec, operands: [ANY_FILES]}),
    origin: sources.length > 0 ? `from ${sources.map((source) => SOURCES[source].title).join(' + ')}` : 'no spec',
    notice:
      isEmpty && command.length === 1
        ? `No options found for ${name}. It still takes free words and files.${remedy}`
        : undefined,
  };
}

const ANY_FILES = {
  name: 'FILE',
  description: 'Files, or any other operands',
  type: 'path',
  repeat: true,
  output: true,
} as const;

/** Esc leaves the question open for next time. */
async function askConsent(context: Context, executable: string, command: string[]): Promise<boolean> {
  const {confirm} = await import('../../ui/chooser/choose.ts');
  const allowed = await confirm(await context.session(), {
    title: `Run ${command.join(' ')} --help to learn its options?`,
    text: `Nothing on this machine documents ${executable}, and a program that ignores --help would do its real work instead. It would run with no input, in a scratch folder, for at most 5 seconds. Your answer is remembered.`,
    yes: 'run its help',
    no: 'go on without',
  });
  // Where it cannot be stored, the question is merely asked again.
  if (allowed !== undefined) attempt(() => rememberHelpConsent(executable, allowed));
  return allowed ?? false;
}
