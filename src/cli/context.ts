import type {Writing} from '../command/line.ts';
import type {JobResult} from '../run/job.ts';
import type {TypedAlias} from '../shell/aliases.ts';
import {dialectOfShell} from '../shell/dialect.ts';
import {Handover} from '../shell/handover.ts';
import {loadSettings} from '../store/settings.ts';
import {reasonOf} from '../system/error.ts';
import {warn} from '../system/output.ts';
import {localTarget} from '../target/local.ts';
import {placeOf} from '../target/place.ts';
import type {Connection} from '../target/ssh.ts';
import type {Target} from '../target/target.ts';
import type {Session} from '../ui/kit/session.ts';
import type {Flags} from './arguments/options.ts';

/** What one run of optui shares: its flags, and the terminal once something needs it. */
export class Context {
  readonly flags: Flags;
  writing: Writing;
  /** The hosts that commands run on, in the order chosen. With none, they run on this machine. */
  connections: Connection[] = [];
  /** The machine that values, variables and needs come from. */
  target: Target = localTarget;
  /** The command is printed and not run. */
  printing: boolean;
  /** The alias that the command of `--line` starts with, until the command has been read. */
  typedAlias: TypedAlias | undefined;
  /** A key after the run can write a report, so its output is recorded. */
  offersReport = false;
  /** The runs that a report may be asked for, oldest first. */
  readonly results: JobResult[] = [];
  readonly handover = Handover.take();
  #session: Session | undefined;
  #afterScreen: (() => void)[] = [];

  constructor(flags: Flags) {
    this.flags = flags;
    this.writing = {dialect: flags.shell ?? dialectOfShell(process.env.SHELL)};
    this.printing = Boolean(flags.print || flags.json);
  }

  /** The tool is described, and no command is run or printed. */
  get inspecting(): boolean {
    const {dumpSpec, usage, explain, search} = this.flags;
    return Boolean(dumpSpec || usage || explain || search !== undefined);
  }

  /** Whether forms and questions are allowed. */
  get interactive(): boolean {
    return !(this.flags.yes || this.flags.list || this.inspecting);
  }

  /** The result goes back on a shell's prompt. */
  get isWidget(): boolean {
    return this.flags.cursor !== undefined;
  }

  get hasScreen(): boolean {
    return this.#session !== undefined;
  }

  /** Where commands run, in words that follow "on". Undefined for this machine. */
  get place(): string | undefined {
    return placeOf(this.connections.map(({host}) => host.name));
  }

  /** Hosts run without optui's terminal and streams, and one that fails is a row of the results. */
  get isFleet(): boolean {
    const {length} = this.connections;
    return length > 1 || (length === 1 && Boolean(this.flags.results || this.flags.via === 'ansible'));
  }

  async session(): Promise<Session> {
    if (this.#session) return this.#session;
    const {openSession} = await import('../ui/kit/session.ts');
    const settings = await loadSettings().catch((error) => {
      this.#afterScreen.push(() => warn(`the settings were not used: ${reasonOf(error)}`));
      return {};
    });
    // A shell cannot put its own line editor in the background.
    this.#session ??= openSession(settings, {
      maySuspend: !this.isWidget,
      hosts: () => this.connections.map(({host}) => host.name),
    });
    return this.#session;
  }

  /** Work that may be slow. While it runs, an open terminal keeps keys and obeys Ctrl-C. */
  during<Result>(work: Promise<Result>): Promise<Result> {
    return this.#session?.during(work) ?? work;
  }

  announce(text: string): void {
    this.#session?.announce(text);
  }

  /** For output that the form's screen would hide. */
  whenScreenIsFree(action: () => void): void {
    if (this.#session) this.#afterScreen.push(action);
    else action();
  }

  /** Hands the terminal back whole. */
  closeScreen(): void {
    const session = this.#session;
    this.#session = undefined;
    try {
      session?.close();
    } finally {
      session?.terminal.close();
    }
    for (const action of this.#afterScreen.splice(0)) action();
  }
}
