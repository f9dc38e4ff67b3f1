import {EXIT, isFault} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {widthOf} from '../../text/width.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';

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
    await pauseAfter({status}, 'to go back');
    return {};
  }
}

export async function pauseAfter({status}: Outcome, purpose: string): Promise<void> {
  const {awaitKey} = await import('../../terminal/await-key.ts');
  const ending = status === 0 ? 'Done' : status === EXIT.cancelled ? 'Stopped' : 'Failed';
  await awaitKey(`[${ending}, status ${status}] Press any key ${purpose}.`);
}
