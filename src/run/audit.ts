import {closeSync, openSync, writeSync} from 'node:fs';
import {hostname} from 'node:os';
import {auditDestinations} from '../store/settings.ts';
import {capture} from '../system/capture.ts';
import {reasonOf, UserError} from '../system/error.ts';
import {workingFolder} from '../system/folders.ts';
import {warn} from '../system/output.ts';
import {currentUser} from '../system/user.ts';
import {which} from '../system/which.ts';
import {escapeInQuotes} from '../text/visible.ts';
import type {JobResult} from './job.ts';

const AUDIT_FORMAT = 1;

/** Records one finished job. A failure only warns, as the job has run by then. */
export type Audit = (result: JobResult) => Promise<void>;

/** To be called before anything runs. Throws where the system asks for a record that cannot be kept. */
export async function openAudit(): Promise<Audit> {
  const writers = (await auditDestinations()).map((place) => (place === 'syslog' ? syslogWriter() : fileWriter(place)));
  return async (result) => {
    for (const write of writers) {
      await write(recordOf(result)).catch((error) => warn(`this run is not in the audit log: ${reasonOf(error)}.`));
    }
  };
}

/** The line comes last, because syslog cuts a long message. */
function recordOf({job, host = hostname(), started, seconds, status}: JobResult): string {
  const {name: user, sudoUser} = currentUser();
  const [time, folder] = [new Date(started).toISOString(), workingFolder()];
  const record = {version: AUDIT_FORMAT, time, user, sudoUser, host, status, seconds, folder, line: job.shownLine};
  return escapeInQuotes(JSON.stringify(record));
}

const refusal = (reason: string) =>
  new UserError(`Nothing was run: this machine records every run, but ${reason}. Ask its administrator.`);

function fileWriter(file: string): (record: string) => Promise<void> {
  try {
    closeSync(openSync(file, 'a', 0o600));
  } catch (error) {
    throw refusal(`${file} cannot be written: ${reasonOf(error)}`);
  }
  // One write to a file opened for appending, so that the lines of several users never mix.
  return async (record) => {
    const descriptor = openSync(file, 'a', 0o600);
    try {
      writeSync(descriptor, `${record}\n`);
    } finally {
      closeSync(descriptor);
    }
  };
}

/** Room for the other fields and a long command, within what syslog daemons accept. */
const LONGEST_MESSAGE = 8000;

/** Node cannot write to syslog's datagram socket, so logger(1) does. */
function syslogWriter(): (record: string) => Promise<void> {
  const logger = which('logger') ?? which('/usr/bin/logger');
  if (!logger) throw refusal('the program logger, which writes to syslog, is not installed');
  return async (record) => {
    const {status, stderr, failure} = await capture([logger, '-t', 'optui', '--', record.slice(0, LONGEST_MESSAGE)]);
    if (status !== 0) throw new Error(`logger ${failure ?? `failed: ${stderr.trim() || `status ${status}`}`}`);
  };
}
