import type {NamedCommand} from '../../catalogue/model.ts';
import type {Context as Preparation} from '../../catalogue/prepare.ts';
import {type Sources, WentBack} from '../../catalogue/values/resolution.ts';
import {tell} from '../../system/output.ts';
import type {Context} from '../context.ts';

/** A quicker command would only make the screen flicker. */
const ANNOUNCE_AFTER_MS = 300;

/** Lets `prepare` work out values, with their questions on the screen. Undefined where the user backs out of the first. */
export async function prepareByAsking<Result>(
  context: Context,
  command: NamedCommand,
  {given, tail, target = context.target}: Pick<Preparation, 'given' | 'tail'> & {target?: Sources['target']},
  prepare: (command: NamedCommand, menu: NamedCommand['menu'], preparation: Preparation) => Promise<Result>,
): Promise<Result | undefined> {
  const ask: Sources['ask'] = async (question, preview, refusal) => {
    const {askQuestion} = await import('../../ui/catalogue/question.ts');
    const answer = await askQuestion(await context.session(), command, question, preview, refusal, {
      runVerb: context.printing ? 'Print' : 'Run',
      disk: context.target.disk,
    });
    if (!answer) throw new WentBack();
    return [...answer];
  };
  const during: Sources['during'] = (script, work) => {
    const timer = setTimeout(() => context.announce(`Waiting for: ${script}`), ANNOUNCE_AFTER_MS);
    return context.during(work).finally(() => clearTimeout(timer));
  };
  const trace = (line: string) => context.whenScreenIsFree(() => tell(`optui: ${line}`));
  try {
    return await prepare(command, command.menu, {
      given,
      tail,
      target,
      during,
      dialect: context.writing.dialect,
      ask: context.interactive ? ask : undefined,
      trace: context.flags.debug ? trace : undefined,
    });
  } catch (error) {
    if (error instanceof WentBack) return undefined;
    throw error;
  }
}
