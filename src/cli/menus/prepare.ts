import type {MenuShortcut} from '../../catalogue/model.ts';
import {type Prepared, prepareShortcut} from '../../catalogue/prepare.ts';
import {type Sources, WentBack} from '../../catalogue/values/resolution.ts';
import {tell} from '../../system/output.ts';
import type {Context} from '../context.ts';

/** A quicker command would only make the screen flicker. */
const ANNOUNCE_AFTER_MS = 300;

/** Works out a shortcut's values, with its questions on the screen. Undefined where the user backs out of the first. */
export async function prepareByAsking(
  context: Context,
  {menu, shortcut}: MenuShortcut,
  given: Sources['given'],
  tail: string[],
): Promise<Prepared | undefined> {
  const ask: Sources['ask'] = async (question, preview, refusal) => {
    const {askQuestion} = await import('../../ui/menu/question.ts');
    const answer = await askQuestion(await context.session(), shortcut, question, preview, refusal);
    if (!answer) throw new WentBack();
    return [...answer];
  };
  const during: Sources['during'] = (command, work) => {
    const timer = setTimeout(() => context.announce(`Waiting for: ${command}`), ANNOUNCE_AFTER_MS);
    return context.during(work).finally(() => clearTimeout(timer));
  };
  const trace = (line: string) => context.whenScreenIsFree(() => tell(`optui: ${line}`));
  try {
    return await prepareShortcut(shortcut, menu, {
      given,
      tail,
      target: context.target,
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
