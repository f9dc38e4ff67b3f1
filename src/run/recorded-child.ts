import {execFileSync} from 'node:child_process';
import {closeSync, constants, mkdtempSync, openSync, rmSync} from 'node:fs';
import {Socket} from 'node:net';
import {tmpdir} from 'node:os';
import {isatty} from 'node:tty';
import {quoteLine} from '../shell/quote.ts';
import {capture} from '../system/capture.ts';
import {attempt, reasonOf, UserError} from '../system/error.ts';
import {writeBytes} from '../system/output.ts';
import {type Child, type Ending, runChild} from './child.ts';
import {Excerpt} from './excerpt.ts';
import {canStart} from './exec-wrapper.ts';
import type {Output} from './job.ts';

/**
 * `pipes`: the command writes to pipes, so it sees no terminal.
 * `terminal`: it gets a terminal of its own through script(1). Where that cannot be done, nothing is recorded.
 * `either`: a terminal where it can have one, else pipes.
 */
export type Recording = 'pipes' | 'terminal' | 'either';

/** How long output may stay open after the command has ended, held by something that it left running. */
const LINGER_MS = 100;

/** Runs a command with its output passed on as it comes, and keeps an excerpt of it. */
export async function runRecorded(child: Child, recording: Recording): Promise<Ending & {output?: Output}> {
  const {argv, stdin} = child;
  const inTerminal = recording !== 'pipes' && stdin === undefined && (await canGiveTerminal(argv));
  if (!inTerminal && recording === 'terminal') return runChild(child);
  const [stdout, stderr] = openTees();
  try {
    const streams = [stdout.writingEnd, stderr.writingEnd] as const;
    const ending = await runChild(inTerminal ? {...child, argv: underScript(argv)} : child, streams);
    const [out, err] = await Promise.all([stdout.finish(), stderr.finish()]);
    // Ctrl-C reached only the inner terminal, and script gives the signal as a status.
    const interrupted = ending.interrupted || (inTerminal && ending.status === 130);
    return {...ending, interrupted, output: {stdout: out, stderr: err}};
  } finally {
    for (const tee of [stdout, stderr]) tee.close();
  }
}

/** script(1) takes the command as one argument, which Linux limits to 128 KiB. */
const LONGEST_SCRIPT_COMMAND = 100_000;

/** Other programs named script have other options, and do not pass the status on. */
async function canGiveTerminal(argv: readonly string[]): Promise<boolean> {
  if (![0, 1, 2].every(isatty) || Buffer.byteLength(quoteLine(argv, 'sh')) > LONGEST_SCRIPT_COMMAND) return false;
  // Started directly, it gets optui's own message about what is wrong.
  if (!canStart(argv[0] ?? '')) return false;
  return (await capture(['script', '--version'])).stdout.includes('util-linux');
}

/**
 * With job control the command has its own process group, as under the user's shell. Ctrl-Z can then stop it, which
 * this passes up to script(1) and optui, and what it leaves running is not hung up when it ends.
 */
const AS_A_JOB = [
  'set -m; exec 9>&2 2>/dev/null; (exec "$@" 2>&9 9>&-); status=$?',
  'while [ $status = 148 ]; do kill -STOP $$; fg >/dev/null; status=$?; done',
  'exit $status',
].join('; ');

/** script(1) hands the command to `$SHELL`, so that is sh for it and the user's own again for the command. */
function underScript(argv: readonly string[]): string[] {
  const {SHELL: shell} = process.env;
  const restore = shell === undefined ? 'unset SHELL' : quoteLine(['export', `SHELL=${shell}`], 'sh');
  const command = `${restore}; ${quoteLine(['set', '--', ...argv], 'sh')}; ${AS_A_JOB}`;
  return ['env', 'SHELL=/bin/sh', 'script', '--quiet', '--return', '--command', command, '/dev/null'];
}

/** Named pipes, because Node's own pipes are sockets, which a command cannot open as /dev/stdout. */
function openTees(): [Tee, Tee] {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(`${tmpdir()}/optui-`);
    execFileSync('mkfifo', ['1', '2'], {cwd: folder, stdio: 'ignore'});
    return [new Tee(`${folder}/1`, 1), new Tee(`${folder}/2`, 2)];
  } catch (error) {
    throw new UserError(`Cannot record the output: no pipe could be made in ${tmpdir()}: ${reasonOf(error)}.`);
  } finally {
    if (folder) rmSync(folder, {recursive: true, force: true});
  }
}

/** Copies what is written to a named pipe to one of optui's own descriptors, and into an excerpt. */
class Tee {
  readonly writingEnd: number;
  readonly #excerpt = new Excerpt();
  readonly #reader: Socket;
  readonly #closed: Promise<unknown>;
  #isWritable = true;

  constructor(pipe: string, descriptor: number) {
    this.#reader = new Socket({fd: openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK), writable: false});
    this.writingEnd = openSync(pipe, 'w');
    this.#closed = new Promise((resolve) => this.#reader.on('close', resolve).on('error', resolve));
    this.#reader.on('data', (chunk: Buffer) => {
      this.#excerpt.add(chunk);
      // Once our reader has gone, as `head` does, the command must find its own pipe closed too.
      if (!attempt(() => writeBytes(descriptor, chunk) ?? true)) this.#reader.destroy();
    });
  }

  async finish(): Promise<string> {
    this.#closeWritingEnd();
    // The extra turn lets output that is already in the pipe be read, however busy the process was.
    const timer = setTimeout(() => setImmediate(() => this.#reader.destroy()), LINGER_MS);
    await this.#closed;
    clearTimeout(timer);
    return this.#excerpt.text;
  }

  close(): void {
    this.#closeWritingEnd();
    this.#reader.destroy();
  }

  #closeWritingEnd(): void {
    if (this.#isWritable) closeSync(this.writingEnd);
    this.#isWritable = false;
  }
}
