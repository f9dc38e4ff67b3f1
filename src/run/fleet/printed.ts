// The output of many hosts without a screen: as lines that name their host, or as JSON.
import {StringDecoder} from 'node:string_decoder';
import {isatty} from 'node:tty';
import {tell, writeBytes} from '../../system/output.ts';
import {decodeBytes} from '../../text/bytes.ts';
import {escapeInQuotes, visible} from '../../text/visible.ts';
import {checklistLines, verdictOf} from '../job.ts';
import type {HostRun, Watcher} from './host-run.ts';
import {Spool} from './spool.ts';
import type {StreamName} from './transport.ts';

const DESCRIPTORS = {stdout: 1, stderr: 2};
const STREAMS = ['stdout', 'stderr'] as const;
const NEWLINE = Buffer.from('\n');

/** Holds each host's output until it can be written whole. */
abstract class Printer {
  readonly #held = new Map<HostRun, Record<StreamName, Spool>>();

  /** `onFailure` is told where the output cannot be written, as when its reader has gone. */
  constructor(private readonly onFailure: (error: unknown) => void) {}

  protected held(run: HostRun): Record<StreamName, Spool> {
    const spools = this.#held.get(run) ?? {stdout: new Spool(), stderr: new Spool()};
    this.#held.set(run, spools);
    return spools;
  }

  protected release(run: HostRun): void {
    for (const stream of STREAMS) this.held(run)[stream].clear();
    this.#held.delete(run);
  }

  protected send(stream: StreamName, bytes: Buffer): void {
    try {
      writeBytes(DESCRIPTORS[stream], bytes);
    } catch (error) {
      this.onFailure(error);
    }
  }
}

/** Whole lines as they come, so that no two hosts share one. On a terminal, control codes are shown and not sent. */
export class LinePrinter extends Printer implements Watcher {
  readonly #isTerminal = {stdout: isatty(1), stderr: isatty(2)};

  constructor(
    onFailure: (error: unknown) => void,
    private readonly namesHosts: boolean,
  ) {
    super(onFailure);
  }

  write(run: HostRun, stream: StreamName, chunk: Buffer): void {
    const unfinished = this.held(run)[stream];
    const end = chunk.lastIndexOf(NEWLINE);
    if (end >= 0) {
      const prefix = Buffer.from(this.#prefixOf(run));
      // Latin-1 keeps every byte as it is.
      const joint = `\n${prefix.toString('latin1')}`;
      const lines = Buffer.from(`${chunk.toString('latin1', 0, end).replaceAll('\n', () => joint)}\n`, 'latin1');
      if (unfinished.size > chunk.length) {
        this.#show(stream, prefix);
        for (const part of unfinished.chunks()) this.#show(stream, part);
        this.#show(stream, lines);
      } else this.#show(stream, Buffer.concat([prefix, unfinished.read(0, unfinished.size), lines]));
      if (unfinished.loss) this.#tell(run, `optui: of one line, ${unfinished.loss}`);
      unfinished.clear();
    }
    unfinished.add(chunk.subarray(end + 1));
  }

  heading(run: HostRun, text: string): void {
    this.#endLines(run);
    this.#tell(run, text);
  }

  ended(run: HostRun): void {
    this.#endLines(run);
    this.release(run);
    if (run.failure !== undefined) this.#tell(run, `optui: ${run.failure}`);
    if (run.hasSteps && !isUnreached(run))
      for (const line of checklistLines(run.results, run.jobs)) this.#tell(run, line);
  }

  #endLines(run: HostRun): void {
    for (const stream of STREAMS) if (this.held(run)[stream].size > 0) this.write(run, stream, NEWLINE);
  }

  #prefixOf({name}: HostRun): string {
    return this.namesHosts ? `${name}: ` : '';
  }

  #tell(run: HostRun, text: string): void {
    tell(this.#prefixOf(run) + visible(text));
  }

  #show(stream: StreamName, bytes: Buffer): void {
    const escaped = () =>
      decodeBytes(bytes)
        .replace(/\r\n/g, '\n')
        .replace(/[^\n\t]+/g, visible);
    this.send(stream, this.#isTerminal[stream] ? Buffer.from(escaped()) : bytes);
  }
}

/** Its checklist would only say so again. */
const isUnreached = ({results: [first]}: HostRun) => first?.failure !== undefined;

/** One line for each host, as it ends. The output is written piece by piece, and is never in memory whole. */
export class JsonPrinter extends Printer implements Watcher {
  write(run: HostRun, stream: StreamName, chunk: Buffer): void {
    this.held(run)[stream].add(chunk);
  }

  ended(run: HostRun): void {
    const {name: host, status, seconds, failure: error} = run;
    const spools = this.held(run);
    if (error !== undefined) spools.stderr.add(Buffer.from(`optui: ${error}\n`));
    const steps = run.hasSteps
      ? run.results.map((result) => ({title: result.job.step?.title, status: result.status, ...verdictOf(result)}))
      : undefined;
    const out = (text: string) => this.send('stdout', Buffer.from(text));
    out(json({host, status}).slice(0, -1));
    for (const stream of STREAMS) {
      const decoder = new StringDecoder();
      out(`,"${stream}":"`);
      for (const chunk of spools[stream].chunks()) out(json(decoder.write(chunk)).slice(1, -1));
      out(json(decoder.end()).slice(1));
    }
    out(`,${json({seconds, error, cut: spools.stdout.loss ?? spools.stderr.loss, steps}).slice(1)}\n`);
    this.release(run);
  }
}

const json = (value: unknown) => escapeInQuotes(JSON.stringify(value));
