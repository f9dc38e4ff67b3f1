import {inheritedDescriptors} from '../system/descriptors.ts';
import {attempt, EXIT, reasonOf, UserError} from '../system/error.ts';
import {tell} from '../system/output.ts';
import {ownArguments} from '../system/own-bytes.ts';
import {keepTerminalModes} from '../terminal/keep-modes.ts';
import {parseArguments} from './arguments/parse.ts';
import {Context} from './context.ts';
import {dispatch} from './dispatch.ts';

const MOST_ERROR_LINES = 2;

export async function main(): Promise<void> {
  let context: Context | undefined;
  const fail = (error: unknown): never => {
    // The screen is left first, or the message would vanish with it.
    attempt(() => context?.closeScreen());
    process.exit(reportError(error, context?.flags.debug));
  };
  process.on('uncaughtException', fail);
  // Node would end with status 0.
  process.on('beforeExit', () => fail(new Error('nothing is left to wait for')));
  process.on('exit', keepTerminalModes);
  try {
    const argv = ownArguments();
    process.title = 'optui';
    const parsed = await parseArguments(argv);
    context = new Context(parsed.flags);
    if (!context.printing) inheritedDescriptors();
    const outcome = await dispatch(context, parsed);
    context.closeScreen();
    // A shell stops a loop only for a child that really died of the interrupt.
    if (outcome?.signal === 'SIGINT') process.kill(process.pid, 'SIGINT');
    process.exit(outcome?.status ?? EXIT.cancelled);
  } catch (error) {
    fail(error);
  }
}

function reportError(error: unknown, debug = false): number {
  if (!(error instanceof UserError)) {
    const detail =
      debug && error instanceof Error
        ? error.stack
        : `${reasonOf(error)}\nThis is a fault in optui. Run it again with --debug for details to report.`;
    tell(`optui: internal error: ${detail}`);
    return EXIT.error;
  }
  const lines = error.message.split('\n').filter(Boolean);
  const hasPlace = (line = '') => /^[^\n]+?:\d+:\d+: /.test(line);
  const tooMany = lines.length > MOST_ERROR_LINES && hasPlace(lines[0]);
  const shown = tooMany ? [lines[0] ?? '', 'There are more faults; optui --check FILE lists them.'] : lines;
  // A place stays at the start of its line, where editors look for it.
  for (const line of shown) tell(hasPlace(line) ? line : `optui: ${line}`);
  return error.status;
}
