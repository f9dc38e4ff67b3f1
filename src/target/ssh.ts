import {spawn} from 'node:child_process';
import {type Captured, capture} from '../system/capture.ts';
import {attempt, errorCode, reasonOf, UserError} from '../system/error.ts';
import {statOf} from '../system/which.ts';
import {visible} from '../text/visible.ts';
import type {Host} from './host.ts';
import {commandText, scriptText} from './login-shell.ts';
import {newSocketPath} from './sockets.ts';

/** The status that ssh gives for its own failures. */
export const SSH_FAILED = 255;

/** How long a host may take to let us in, unless `--timeout` says otherwise. */
export const CONNECT_SECONDS = 20;

const IDLE_SECONDS = 3600;

export interface SshSettings {
  /** From `--ssh-config`. */
  configFile?: string;
  /** From `--timeout`. */
  seconds?: number;
}

/** ssh could not connect or log in. */
export class Unreachable extends UserError {
  constructor(
    host: Host,
    readonly reason: string,
  ) {
    super(`Cannot reach ${host.name}: ${reason}`, SSH_FAILED);
  }
}

/**
 * For an ssh that must never ask anything. BatchMode does not reach the ssh that ProxyJump starts, so it also gets no
 * controlling terminal and no askpass program.
 */
export const unattended = () => ({
  detached: true,
  env: {...process.env, SSH_ASKPASS_REQUIRE: 'never', SSH_ASKPASS: 'false'},
});

/** Unlike `exec "$@"`, sh stays to turn a signal into 128+n, which ssh would report as its own failure. */
export const RUN = '(exec "$@"); exit';

/** sshd gives each command a process group of its own. */
export const HANG_UP = 'kill -s HUP -- -$$';

const INPUT_FLAGS = {terminal: ['-t'], stdin: [], none: ['-n']};

/** The way to one host, through the system's OpenSSH. Once opened, all its commands share one connection. */
export class Connection {
  #socket: string | undefined;
  #opening: Promise<void> | undefined;

  constructor(
    readonly host: Host,
    readonly settings: SshSettings = {},
  ) {}

  get isOpen(): boolean {
    return this.#opening !== undefined;
  }

  /** The ssh command that a person would type to run `argv` there. It needs no open connection. */
  plainCommand(argv: readonly string[], input: keyof typeof INPUT_FLAGS = 'stdin'): string[] {
    return [...this.#ssh(INPUT_FLAGS[input]), ...commandText(argv)];
  }

  /** The ssh command that runs `argv` there. With `script`, sh runs that instead, with `argv` as "$@". */
  command(argv: readonly string[], {terminal = false, mayPrompt = false, script = RUN} = {}): string[] {
    const options = [
      ...(terminal ? ['-t'] : ['-T']),
      ...optionWords('RemoteCommand=none'),
      ...(mayPrompt ? [] : optionWords('BatchMode=yes', 'ServerAliveInterval=15')),
      ...(this.#socket ? ['-S', this.#socket, ...optionWords('ControlMaster=no')] : []),
      // Else ssh ends the command's output with "Shared connection closed".
      ...(terminal && this.#socket ? optionWords('LogLevel=ERROR') : []),
    ];
    return [...this.#ssh(options), scriptText(script, argv)];
  }

  /** Runs a helper as `capture` does, after opening the connection if need be. Never rejects. */
  async run(argv: readonly string[], signal?: AbortSignal): Promise<Captured> {
    try {
      await this.open({signal});
    } catch (error) {
      return {stdout: '', stderr: '', failure: `could not start: ${reasonOf(error)}`};
    }
    return capture(this.command(argv), {env: unattended().env, signal});
  }

  /**
   * Logs in, unless that is done. With `mayPrompt`, ssh may ask for a password or about a host key, so no screen may be
   * showing. Rejects with `Unreachable`, and again on each call until `close`.
   */
  async open({mayPrompt = false, signal}: {mayPrompt?: boolean; signal?: AbortSignal} = {}): Promise<void> {
    // The connection may have dropped, or been idle for too long.
    if (this.#socket && !statOf(this.#socket)) this.#forget();
    this.#opening ??= this.#logIn(mayPrompt, signal);
    return this.#opening;
  }

  /** Without this, the connection ends with optui. */
  async close(): Promise<void> {
    await this.#opening?.catch(() => {});
    const socket = this.#socket;
    this.#forget();
    if (socket) await capture(['ssh', '-F', '/dev/null', '-S', socket, '-O', 'exit', 'any']);
  }

  #forget(): void {
    this.#socket = undefined;
    this.#opening = undefined;
  }

  #ssh(options: readonly string[]): string[] {
    const {name, address = name, port, user, keyFile, jump} = this.host;
    const valued = {'-F': this.settings.configFile, '-p': port, '-l': user, '-i': keyFile, '-J': jump};
    const given = Object.entries(valued).flatMap(([flag, value]) => (value === undefined ? [] : [flag, value]));
    return ['ssh', ...given, ...options, '--', address];
  }

  async #logIn(mayPrompt: boolean, signal?: AbortSignal): Promise<void> {
    const {stdout: config} = await capture(this.#ssh(['-G']));
    // The user's own shared connection may have cost them a second factor, so it is used where there is one.
    if (/^controlpath /m.test(config) && (await capture(this.#ssh(['-O', 'check']))).status === 0) return;
    const seconds = this.settings.seconds ?? CONNECT_SECONDS;
    const socket = newSocketPath();
    const options = [
      ...['-N', '-f', '-S', socket],
      ...optionWords('ControlMaster=yes', `ControlPersist=${IDLE_SECONDS}`, 'RemoteCommand=none'),
      ...optionWords('ServerAliveInterval=15', ...(mayPrompt ? [] : ['BatchMode=yes'])),
      ...(/^connecttimeout \d/m.test(config) ? [] : optionWords(`ConnectTimeout=${Math.ceil(seconds)}`)),
    ];
    // Nobody is hurried at a prompt, so there only ssh's own limit applies.
    const reason = await failureOf(this.#ssh(options), mayPrompt ? undefined : seconds, signal);
    if (reason !== undefined) throw new Unreachable(this.host, reason);
    this.#socket = socket;
  }
}

const optionWords = (...options: string[]) => options.flatMap((option) => ['-o', option]);

/** Runs an ssh that moves to the background once it has logged in. Without `seconds` it may prompt. */
function failureOf([ssh = '', ...args]: string[], seconds?: number, signal?: AbortSignal): Promise<string | undefined> {
  return new Promise((resolve) => {
    const child = spawn(ssh, args, {...(seconds !== undefined && unattended()), stdio: ['ignore', 'ignore', 'pipe']});
    let stderr = '';
    const finish = (reason?: string) => {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', cancel);
      process.off('exit', cancel);
      child.stderr.destroy();
      resolve(reason);
    };
    const giveUp = (reason: string) => {
      const {pid} = child;
      if (pid) attempt(() => process.kill(seconds === undefined ? pid : -pid, 'SIGKILL'));
      finish(reason);
    };
    const cancel = () => giveUp('cancelled');
    const deadline = seconds && setTimeout(giveUp, seconds * 1000, `no answer within ${seconds} s`);
    process.on('exit', cancel);
    if (signal?.aborted) cancel();
    else signal?.addEventListener('abort', cancel);
    child.stderr.on('data', (chunk) => {
      stderr += chunk;
    });
    child.on('error', (error) => finish(startFailure(error)));
    child.on('exit', (status) => status === 0 && finish());
    child.on('close', (status) => finish(status === 0 ? undefined : sshReason(stderr)));
  });
}

export const startFailure = (error: unknown) =>
  errorCode(error) === 'ENOENT' ? 'ssh is not installed here' : `ssh could not start: ${reasonOf(error)}`;

/** ssh gives its reason last, after any banner. For a changed host key, the line before it says which key. */
export function sshReason(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).filter(Boolean);
  const count = lines.at(-2)?.includes('has changed') ? 2 : 1;
  return (
    visible(
      lines
        .slice(-count)
        .join(' ')
        .replace(/^ssh: /, ''),
    ) || 'ssh gave no reason'
  );
}
