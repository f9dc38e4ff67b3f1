import {spawn} from 'node:child_process';
import {attempt} from '../../system/error.ts';
import {CONNECT_SECONDS, HANG_UP, RUN, SSH_FAILED, sshReason, startFailure, unattended} from '../../target/ssh.ts';
import {encodeBytes} from '../../text/bytes.ts';
import type {StreamName, Task, TaskEnding, Transport} from './transport.ts';

/** What comes before this on either stream is from ssh or the login shell's start-up files, not from the command. */
const START = '<optui-start>';
const MOST_BEFORE_START = 64 * 1024;

const ANNOUNCE = `printf "${START}"; printf "${START}" >&2`;
const RUN_FED = `${ANNOUNCE}; ${RUN}`;

/**
 * sshd lets a command without a terminal run on when its client has gone. So a watcher hangs it up once our end of
 * stdin closes. It first waits for one line, which never comes where the ssh config has StdinNull.
 */
const RUN_WATCHED = [
  ANNOUNCE,
  'exec 3<&0 </dev/null',
  `(read -r _ && { read -r _; ${HANG_UP}; }) <&3 >/dev/null 2>&1 & exec 3<&-`,
  '(exec "$@"); set -- $?; kill $! 2>/dev/null; exit $1',
].join('; ');

/** How long output may stay open after ssh has ended, held by a shared connection that it started. */
const LINGER_MS = 100;

/** One ssh process for each task, and no other round trip. */
export const sshTransport: Transport = {
  run: (task) => runOverSsh(task).catch((error) => ({status: SSH_FAILED, failure: startFailure(error)})),
};

function runOverSsh({connection, argv, stdin, signal, write}: Task): Promise<TaskEnding> {
  return new Promise((resolve) => {
    const [ssh = '', ...args] = connection.command(argv, {script: stdin === undefined ? RUN_WATCHED : RUN_FED});
    const child = spawn(ssh, args, unattended());
    child.on('error', (error) => resolve({status: SSH_FAILED, failure: startFailure(error)}));
    const {pid} = child;
    if (!pid) return;

    const seconds = connection.settings.seconds ?? CONNECT_SECONDS;
    let timer = setTimeout(() => fail(`no answer within ${seconds} s`), seconds * 1000);
    const gateOf = (name: StreamName) => new Gate((chunk) => write(name, chunk));
    const gates = {stdout: gateOf('stdout'), stderr: gateOf('stderr')};
    const finish = (ending: TaskEnding) => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      child.removeAllListeners('close').removeAllListeners('exit');
      for (const stream of child.stdio) stream?.destroy();
      resolve(ending);
    };
    const fail = (failure: string) => {
      // With its group goes the ssh of a jump host.
      attempt(() => process.kill(-pid, 'SIGKILL'));
      finish({status: SSH_FAILED, failure});
    };
    const abort = () => fail('stopped');
    const ended = (status: number | null, signalName: string | null) => {
      if (status === null) return fail(`ssh was ended by ${signalName}`);
      if (status === SSH_FAILED && !gates.stdout.isOpen) return fail(sshReason(gates.stderr.held.toString()));
      // Where sh never started, what the host said instead is the only clue.
      for (const gate of Object.values(gates)) gate.open();
      finish({status});
    };

    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: Buffer) => {
        gates[name].add(chunk);
        if (gates[name].isOpen && child.exitCode === null) clearTimeout(timer);
      });
    }
    child.on('close', ended);
    child.on('exit', (status, signalName) => {
      clearTimeout(timer);
      // The extra turn lets output that is already in the pipes be read, however busy the process was.
      timer = setTimeout(() => setImmediate(ended, status, signalName), LINGER_MS);
    });
    child.stdin.on('error', () => {});
    if (stdin === undefined) child.stdin.write('\n');
    else child.stdin.end(encodeBytes(stdin));
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort);
  });
}

/** Passes on what follows START. */
class Gate {
  held = Buffer.alloc(0);
  isOpen = false;

  constructor(private readonly pass: (chunk: Buffer) => void) {}

  add(chunk: Buffer): void {
    if (this.isOpen) {
      this.pass(chunk);
      return;
    }
    this.held = Buffer.concat([this.held, chunk]);
    const at = this.held.indexOf(START);
    if (at >= 0) this.held = this.held.subarray(at + START.length);
    if (at >= 0 || this.held.length > MOST_BEFORE_START) this.open();
  }

  open(): void {
    if (!this.isOpen && this.held.length > 0) this.pass(this.held);
    this.isOpen = true;
  }
}
