import {execa, type Options} from 'execa';
import {EXIT, UserError} from '../system/error.ts';
import {workingFolder} from '../system/folders.ts';
import {isLossy} from '../system/own-bytes.ts';
import {statusOfSignal} from '../system/signals.ts';
import {statOf, which} from '../system/which.ts';
import {encodeBytes} from '../text/bytes.ts';
import {withExactBytes} from './exact-bytes.ts';
import {standBy} from './stand-by.ts';

export interface Ending {
  status: number;
  /** The signal that ended the child. */
  signal?: string;
  /** The user or the system asked for a stop, so nothing further should start. */
  interrupted: boolean;
}

/** Runs a command as if optui were not there. With `input`, that is its stdin. */
export async function runChild(argv: readonly string[], input?: string): Promise<Ending> {
  const [file = '', ...args] = withExactBytes(argv);
  const [stdin, stdout, stderr, ...others] = inheritedDescriptors(argv);
  const folder = workingFolder();
  const child = execa(file, args, {
    stdio: [
      input === undefined ? stdin : new Uint8Array(encodeBytes(input)),
      stdout,
      stderr,
      ...others,
    ] as Options['stdio'],
    // execa insists on a path, and a folder that is deleted or not named in UTF-8 has no other.
    cwd: folder === undefined || isLossy(folder) ? '/proc/self/cwd' : folder,
    reject: false,
    cleanup: false,
  });
  const watch = standBy(child.pid);
  const {exitCode, signal, code, originalMessage} = await child;
  const interrupted = watch.stop() || signal === 'SIGINT';
  if (signal) return {status: statusOfSignal(signal), signal, interrupted};
  if (exitCode !== undefined) return {status: exitCode, interrupted};
  throw startFailure(argv[0] ?? '', code, originalMessage);
}

const HIGHEST_DESCRIPTOR = 255;

/** The standard three, and any that an argument names, as `<(command)` does. Node would close those. */
function inheritedDescriptors(argv: readonly string[]): ('inherit' | 'ignore' | number)[] {
  const named = argv
    .map((word) => Number(/(?:^|=)\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(word)?.[1]))
    .filter((descriptor) => descriptor <= HIGHEST_DESCRIPTOR && statOf(`/dev/fd/${descriptor}`));
  return Array.from({length: Math.max(2, ...named) + 1}, (_, descriptor) =>
    descriptor < 3 ? 'inherit' : named.includes(descriptor) ? descriptor : 'ignore',
  );
}

function startFailure(tool: string, code: string | undefined, message = ''): UserError {
  const cannot = (reason: string) => new UserError(`Cannot run ${tool}: ${reason}`, EXIT.notRunnable);
  if (code === 'ENOENT' && !which(tool)) return new UserError(`${tool}: command not found.`, EXIT.notFound);
  if (code === 'ENOENT') return cannot('its interpreter is missing. Check its #! line, also for a Windows line end.');
  if (code === 'E2BIG') return cannot("its arguments are longer than the system's limit. Use --each or --feed0.");
  return cannot(code === 'EACCES' ? 'permission denied.' : `${message}.`);
}
