import {spawn} from 'node:child_process';
import {rmSync} from 'node:fs';
import {createInterface} from 'node:readline';
import {quoteLine} from '../../shell/quote.ts';
import {attempt, reasonOf} from '../../system/error.ts';
import {SSH_FAILED, sshReason, unattended} from '../../target/ssh.ts';
import {encodeBytes} from '../../text/bytes.ts';
import {timedOut} from '../on-host.ts';
import {EVENT, GROUP, PLUGIN, writeAnsibleFiles} from './ansible-files.ts';
import type {Task, TaskEnding, Transport} from './transport.ts';

interface Waiting extends Task {
  end(ending: TaskEnding): void;
}

/** Without a `result`, the host's turn has come. */
interface Event {
  host: string;
  result?: Result;
}

type Result = {rc: number | null} & Record<'stdout' | 'stderr' | 'msg', string | null>;

const failed = (failure: string): TaskEnding => ({status: SSH_FAILED, failure});

/** Hands commands to Ansible's raw module. One Ansible runs at a time, with the next task of every host that has one. */
export class AnsibleTransport implements Transport {
  readonly schedules = true;
  #waiting: Waiting[] = [];
  #isBusy = false;

  constructor(private readonly forks: number) {}

  run(task: Task): Promise<TaskEnding> {
    return new Promise((end) => {
      this.#waiting.push({...task, end});
      if (!this.#isBusy) void this.#work();
    });
  }

  async #work(): Promise<void> {
    this.#isBusy = true;
    while (this.#waiting.length > 0) {
      await new Promise(setImmediate);
      const next = new Set(new Map(this.#waiting.toReversed().map((task) => [task.connection, task])).values());
      const batch = this.#waiting.filter((task) => next.has(task));
      this.#waiting = this.#waiting.filter((task) => !next.has(task));
      const reason = await runAnsible(batch, this.forks).catch(
        (error) => `Ansible could not start: ${reasonOf(error)}`,
      );
      // Only the first ending of a task counts.
      for (const task of batch) task.end(failed(reason));
    }
    this.#isBusy = false;
  }
}

/** Gives the reason for the tasks that Ansible did not end. */
async function runAnsible(tasks: readonly Waiting[], forks: number): Promise<string> {
  const [first] = tasks;
  if (!first || tasks.some(({signal}) => signal.aborted)) return 'stopped';
  const {configFile, seconds} = first.connection.settings;
  const {folder, named, inventories} = writeAnsibleFiles(tasks);
  const args = [
    ...[...inventories, `${folder}/hosts.json`].map((file) => `--inventory=${file}`),
    ...(configFile === undefined ? [] : [`--ssh-extra-args=${quoteLine(['-F', configFile], 'sh')}`]),
    ...(seconds === undefined ? [] : [`--task-timeout=${Math.ceil(seconds)}`]),
    ...[`--forks=${forks}`, `--extra-vars=@${folder}/commands.yaml`],
    ...['-m', 'raw', '-a', '{{ optui_commands[inventory_hostname] }}', GROUP],
  ];
  const child = spawn('ansible', args, {
    detached: true,
    env: environmentFor(folder),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = () => attempt(() => child.pid && process.kill(-child.pid, 'SIGKILL'));
  for (const {signal} of tasks) signal.addEventListener('abort', kill);
  process.on('exit', kill);
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr = (stderr + chunk).slice(-2000);
  });
  createInterface({input: child.stdout}).on('line', (line) => {
    const event = line.startsWith(EVENT) ? attempt((): Event => JSON.parse(line.slice(EVENT.length))) : undefined;
    const task = event && named.get(event.host);
    if (task && event.result) endWith(task, event.result);
    else task?.start();
  });
  try {
    await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
    return `Ansible gave no result: ${/^\W*ERROR\W+(.+)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n').at(-1)}`;
  } finally {
    for (const {signal} of tasks) signal.removeEventListener('abort', kill);
    process.off('exit', kill);
    rmSync(folder, {recursive: true, force: true});
  }
}

function environmentFor(folder: string): NodeJS.ProcessEnv {
  const {LC_ALL, LC_CTYPE, LANG} = process.env;
  return {
    ...unattended().env,
    ANSIBLE_CALLBACK_PLUGINS: folder,
    ANSIBLE_STDOUT_CALLBACK: PLUGIN,
    ANSIBLE_LOAD_CALLBACK_PLUGINS: 'true',
    // A terminal would merge the two streams and change their line ends.
    ANSIBLE_SSH_USETTY: 'false',
    // Ansible refuses to start in any other encoding.
    ...(!/utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '') && {LC_ALL: 'C.UTF-8'}),
  };
}

function endWith(task: Waiting, {rc, msg, ...output}: Result): void {
  for (const stream of ['stdout', 'stderr'] as const) task.write(stream, encodeBytes(output[stream] ?? ''));
  const reason = /expected time frame|timed out after/i.test(msg ?? '')
    ? timedOut(task.connection.settings.seconds)
    : sshReason(msg?.replace(/^.*via ssh: /, '') ?? '');
  task.end(rc === null ? failed(reason) : {status: rc});
}
