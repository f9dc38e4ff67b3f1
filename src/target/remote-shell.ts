import {spawnSync} from 'node:child_process';
import type {Captured} from '../system/capture.ts';
import {LIMITS} from '../system/limits.ts';
import {decodeBytes} from '../text/bytes.ts';
import {type Connection, unattended} from './ssh.ts';

export type Transport = Pick<Connection, 'host' | 'run' | 'command'>;

/** A login shell's start-up files may print something, so the output that counts starts after this. */
const START = '<optui-output>';

/** How long a screen may be held. */
const MOST_WAIT_MS = 2000;

/** Runs optui's own short sh scripts on another machine. Their arguments stay data. */
export class RemoteShell {
  readonly #transport: Transport;
  /** After one look has timed out, no other holds the screen until the host has answered again. */
  #isSlow = false;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  async run(script: string, args: readonly string[], signal?: AbortSignal): Promise<Captured> {
    const captured = await this.#transport.run(scriptWords(script, args), signal);
    const stdout = afterStart(captured.stdout);
    if (stdout !== undefined) this.#isSlow = false;
    return {...captured, stdout: stdout ?? ''};
  }

  /** For a screen that cannot go on without the answer. Undefined where none came in time. */
  runNow(script: string, args: readonly string[]): string | undefined {
    if (this.#isSlow) return undefined;
    const [file = '', ...words] = this.#transport.command(scriptWords(script, args));
    const limits = {timeout: MOST_WAIT_MS, maxBuffer: LIMITS.commandBytes};
    const {stdout} = spawnSync(file, words, {...limits, ...unattended(), stdio: ['ignore', 'pipe', 'ignore']});
    const output = stdout ? afterStart(decodeBytes(stdout)) : undefined;
    this.#isSlow = output === undefined;
    return output;
  }
}

const scriptWords = (script: string, args: readonly string[]) => [
  'sh',
  '-c',
  `printf '${START}'; ${script}`,
  'sh',
  ...args,
];

function afterStart(output: string): string | undefined {
  const at = output.indexOf(START);
  return at < 0 ? undefined : output.slice(at + START.length);
}
