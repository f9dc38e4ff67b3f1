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
  timedOut?: boolean;
}

export interface Child {
  argv: readonly string[];
  stdin?: string;
  /** It is ended after this long. */
  seconds?: number;
}

/** Runs a command as if optui were not there. `outputs` replace stdout and stderr. */
export async function runChild({argv, stdin, seconds = 0}: Child, outputs: readonly number[] = []): Promise<Ending> {
  if (argv.some((word) => word.includes('\0')))
    throw new UserError('A word holds a NUL byte, which no program can be given. Remove it.');
  const [file = '', ...args] = wrapIfNeeded(argv);
  const {stdio, release} = childStdio(argv, stdin, outputs);
  let pid: number | undefined;
  // Before the start, so that no signal can end optui and leave the child behind.
  const relay = relaySignals(() => pid);
  try {
    const child = execa(file, args, {
      stdio: stdio as unknown as Options['stdio'],
      reject: false,
      cleanup: false,
      timeout: Math.ceil(seconds * 1000),
    });
    pid = child.pid;
    const {exitCode, signal, code, originalMessage, timedOut} = await child;
    pid = undefined;
    // Node may report the child's end just before the Ctrl-C that caused it.
    await new Promise(setImmediate);
    const interrupted = relay.interrupted || signal === 'SIGINT';
    if (signal) return {status: statusOfSignal(signal), signal, interrupted, timedOut};
    if (exitCode !== undefined) return {status: exitCode, interrupted, timedOut};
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
