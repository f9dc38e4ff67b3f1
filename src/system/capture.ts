import {spawn} from 'node:child_process';
import {decodeBytes} from '../text/bytes.ts';
import {reasonOf} from './error.ts';
import {startGroup} from './groups.ts';
import {LIMITS, mebibytes} from './limits.ts';

export interface Captured {
  stdout: string;
  stderr: string;
  /** Undefined where the command did not end by itself. */
  status?: number;
  /** Why it did not, in words that fit after its name: "ran longer than 5 s". */
  failure?: string;
}

export interface CaptureOptions {
  cwd?: string;
  /** The whole environment. */
  env?: NodeJS.ProcessEnv;
  /** Ends the command. */
  signal?: AbortSignal;
}

/** How long output may stay open after the command has ended, held by something that it left behind. */
const LINGER_MS = 100;

/**
 * Runs a helper command with no stdin and no terminal, within the limits on time and output, and ends its whole
 * process group. It uses `spawn` because execa signals only the child itself, and loading it would delay a first form.
 */
export function capture(
  [file = '', ...args]: readonly string[],
  {signal, ...options}: CaptureOptions = {},
): Promise<Captured> {
  return new Promise<Captured>((resolve) => {
    const {child, endGroup} = startGroup(() =>
      spawn(file, args, {...options, detached: true, stdio: ['ignore', 'pipe', 'pipe']}),
    );
    const output = {stdout: [] as Buffer[], stderr: [] as Buffer[]};
    const finish = (ending: Pick<Captured, 'status' | 'failure'>) => {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', abort);
      endGroup();
      child.removeAllListeners('close').removeAllListeners('exit');
      child.stdout.destroy();
      child.stderr.destroy();
      const [stdout, stderr] = [Buffer.concat(output.stdout), Buffer.concat(output.stderr)];
      resolve({stdout: decodeBytes(stdout), stderr: decodeBytes(stderr), ...ending});
    };
    const abort = () => finish({failure: 'was cancelled'});
    const ended = (status: number | null, signal: string | null) =>
      finish(status === null ? {failure: `was ended by ${signal}`} : {status});
    let deadline = setTimeout(
      () => finish({failure: `ran longer than ${LIMITS.commandSeconds} s`}),
      LIMITS.commandSeconds * 1000,
    );

    let total = 0;
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: Buffer) => {
        output[name].push(chunk);
        total += chunk.length;
        if (total > LIMITS.commandBytes) finish({failure: `printed more than ${mebibytes(LIMITS.commandBytes)}`});
      });
    }
    child.on('error', (error) => finish({failure: `could not start: ${reasonOf(error)}`}));
    child.on('close', ended);
    child.on('exit', (status, signal) => {
      clearTimeout(deadline);
      // The extra turn lets output that is already in the pipes be read, however busy the process was.
      deadline = setTimeout(() => setImmediate(ended, status, signal), LINGER_MS);
    });
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
  }).catch((error) => ({stdout: '', stderr: '', failure: `could not start: ${reasonOf(error)}`}));
}
