import type {JobResult} from '../../run/job.ts';
import {EXIT, isFault, reasonOf} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import type {Key} from '../../terminal/keys.ts';
import {widthOf} from '../../text/width.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../outcome.ts';

/** A notice has two rows, less what wrapping wastes. */
const NOTICE_ROWS = 1.5;

/**
 * Does what was chosen from a list. A short failure becomes a notice on that list. One that a notice would cut, or
 * that belongs with other output, is written on the user's own screen and stays there until a key is pressed.
 */
export async function attemptChoice(
  context: Context,
  action: () => Promise<Outcome | undefined>,
): Promise<{outcome?: Outcome; notice?: Notice}> {
  const session = await context.session();
  try {
    return {outcome: await action()};
  } catch (error) {
    if (!isFault(error)) throw error;
    const {message, status} = error;
    const fits = !message.includes('\n') && widthOf(message) <= session.terminal.size.columns * NOTICE_ROWS;
    const screenStayed = session === (await context.session());
    if (fits && screenStayed && !context.flags.debug) return {notice: {text: message, tone: 'error'}};
    context.closeScreen();
    tell(`optui: ${message}`);
    await pauseAfter({status}, 'Press any key to go back.');
    return {};
  }
}

/** Waits after a menu's run. Gives the notice that says where the report is, if the user asked for one. */
export async function offerReport(outcome: Outcome, results: readonly JobResult[]): Promise<Notice | undefined> {
  const key = await pauseAfter(outcome, 'Press any key for the menu, or r to save a report.');
  if (key.text?.toLowerCase() !== 'r') return undefined;
  const {saveNewReport} = await import('../evidence.ts');
  try {
    const text = `Saved the report as ${await saveNewReport(results)}`;
    // The notice goes with the next key, and the path is needed later.
    tell(text);
    return {text};
  } catch (error) {
    return {text: reasonOf(error), tone: 'error'};
  }
}

async function pauseAfter({status}: Outcome, prompt: string): Promise<Key> {
  const {awaitKey} = await import('../../terminal/await-key.ts');
  const ending = status === 0 ? 'Done' : status === EXIT.cancelled ? 'Stopped' : 'Failed';
  return awaitKey(`[${ending}, status ${status}] ${prompt}`);
}
