import {basename} from 'node:path';
import type {Elsewhere} from '../infer/help/run.ts';
import {type Inferred, inferSpec} from '../infer/infer.ts';
import {SOURCES} from '../infer/sources/list.ts';
import {applyFacts} from '../spec/apply-facts.ts';
import {factsOf} from '../spec/facts.ts';
import type {Spec} from '../spec/model.ts';
import {markInferred} from '../spec/overlay.ts';
import {helpConsent, rememberHelpConsent} from '../store/consent.ts';
import {attempt} from '../system/error.ts';
import type {LookupUser} from './user.ts';

export interface Found {
  spec: Spec;
  origin: string;
  /** Says that no options were found, and what to do about it. */
  notice?: string;
}

/** One level of a tool's spec, from its documentation and the facts about it. */
export async function inferredSpec(
  user: LookupUser,
  executable: string | undefined,
  command: string[],
): Promise<Found> {
  const name = [basename(command[0] ?? ''), ...command.slice(1)].join(' ');
  const onSlow = () => user.announce(`Reading the options of ${name}`);
  const {from, runsNothing} = user;
  const elsewhere = executable ? user.remote?.elsewhere(executable) : undefined;
  let learned: Inferred = {spec: {name: basename(command.at(-1) ?? '')}, sources: [], needsConsent: false};
  if (executable) {
    const infer = (helpAllowed?: boolean) =>
      user.during(inferSpec({executable, command, from, helpAllowed, runsNothing, elsewhere, onSlow}));
    const consent = helpConsent(executable);
    learned = await infer(consent);
    const mayAsk = learned.needsConsent && consent === undefined;
    if (mayAsk && (await askConsent(user, executable, command, elsewhere))) learned = await infer(true);
  }

  const {spec, sources, needsConsent} = learned;
  const hasOperands = spec.operands?.length || spec.commands?.length;
  // Someone's own script that is named `install` or `watch` is not the tool that the facts are about.
  const isOwnScript = sources.includes('script') && !sources.includes('man') && Boolean(spec.options?.length);
  const facts = from || isOwnScript ? undefined : factsOf(command[0] ?? '', command.slice(1));
  const found = applyFacts(markInferred(hasOperands ? spec : {...spec, operands: [ANY_FILES]}), facts);
  const isEmpty = !found.options?.some(({hidden}) => !hidden) && !found.commands?.length;
  const remedy = needsConsent ? ' To let it run its help, use --from help.' : '';
  return {
    spec: found,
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

async function askConsent(
  user: LookupUser,
  executable: string,
  command: string[],
  elsewhere?: Elsewhere,
): Promise<boolean> {
  const allowed = await user.askToRunHelp(
    elsewhere ? `${elsewhere.program} on ${elsewhere.host}` : executable,
    command,
  );
  // With no answer, or one that cannot be stored, the question is asked again next time.
  if (allowed !== undefined) attempt(() => rememberHelpConsent(executable, allowed));
  return allowed ?? false;
}
