import {execa, type Options} from 'execa';
import {EXIT, UserError} from '../system/error.ts';
import {statusOfSignal} from '../system/signals.ts';
import {which} from '../system/which.ts';
import {wrapIfNeeded} from './exec-wrapper.ts';
import {relaySignals} from './signals.ts';
import {childStdio} from './stdio.ts';

export interface Ending {
  status: number;
  /** The signal that ended the child. */
  signal?: string;
  /** The user or the system asked for a stop, so nothing further should start. */
  interrupted: boolean;
}

/** Runs a command as if optui were not there. With `input`, that is its stdin, and `outputs` replace stdout and stderr. */
export async function runChild(
  argv: readonly string[],
  input?: string,
  outputs: readonly number[] = [],
): Promise<Ending> {
  if (argv.some((word) => word.includes('\0')))
    throw new UserError('A word holds a NUL byte, which no program can be given. Remove it.');
  const [file = '', ...args] = wrapIfNeeded(argv);
  const {stdio, release} = childStdio(argv, input, outputs);
  let pid: number | undefined;
  // Before the start, so that no signal can end optui and leave the child behind.
  const relay = relaySignals(() => pid);
  try {
    const child = execa(file, args, {stdio: stdio as unknown as Options['stdio'], reject: false, cleanup: false});
    pid = child.pid;
    const {exitCode, signal, code, originalMessage} = await child;
    const interrupted = relay.interrupted || signal === 'SIGINT';
    if (signal) return {status: statusOfSignal(signal), signal, interrupted};
    if (exitCode !== undefined) return {status: exitCode, interrupted};
    throw startFailure(argv[0] ?? '', code, originalMessage);
  } finally {
    relay.stop();
    release();
  }
}

function startFailure(tool: string, code: string | undefined, message = ''): UserError {
  const cannot = (reason: string) => new UserError(`Cannot run ${tool}: ${reason}`, EXIT.notRunnable);
  if (code === 'ENOENT' && !which(tool)) return new UserError(`${tool}: command not found.`, EXIT.notFound);
  if (code === 'ENOENT') return cannot('its interpreter is missing. Check its #! line, also for a Windows line end.');
  if (code === 'E2BIG') return cannot("its arguments are longer than the system's limit. Use --each or --feed0.");
  return cannot(code === 'EACCES' ? 'permission denied.' : `${message}.`);
}
