// The ssh lines that do what optui would do on the chosen hosts: for --print, the clipboard and the shell's history.
import {isatty} from 'node:tty';
import {type Job, quotedJob} from '../../run/job.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {commandAt} from '../../shell/line.ts';
import {attempt} from '../../system/error.ts';
import type {Connection} from '../../target/ssh.ts';
import type {Context} from '../context.ts';

/** As in a run, only a person's single command on a single host gets a terminal. */
export function sshJobs(context: Context, connection: Connection, jobs: readonly Job[]): (Job & {host: string})[] {
  const {dialect} = context.writing;
  const isAlone = context.connections.length === 1 && jobs.length === 1;
  const isWatched = context.interactive || [0, 2].every(isatty);
  return jobs.map(({argv: own, stdin, line: typed}) => {
    // One of several lines must not swallow the others, where a shell reads them from its stdin.
    const input = stdin !== undefined ? 'stdin' : !isAlone ? 'none' : isWatched ? 'terminal' : 'stdin';
    const words = context.flags.line !== undefined && stdin === undefined ? wordsFor(typed, dialect) : own;
    const argv = connection.plainCommand(words, input);
    const line = quotedJob({argv, stdin}, dialect);
    return {host: connection.host.name, argv, stdin, line, shownLine: line};
  });
}

/** `line`, run on each of the chosen hosts. */
export function linesOnHosts(context: Context, line: string): string {
  const job = {argv: wordsFor(line, context.writing.dialect), line, shownLine: line};
  return context.connections.flatMap((each) => sshJobs(context, each, [job]).map((own) => own.line)).join('\n');
}

/** A line with a pipe, a variable or a pattern goes to the host's own copy of the user's shell. */
function wordsFor(line: string, dialect: Dialect): string[] {
  const simple = attempt(() => commandAt(line, dialect, () => 0));
  const isPlain = simple && !simple.needsShell && !(simple.before + simple.after).trim();
  return isPlain ? simple.words.map(({text}) => text) : [dialect === 'powershell' ? 'pwsh' : dialect, '-c', line];
}
