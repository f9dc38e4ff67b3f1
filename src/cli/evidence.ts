// Keeping a record of runs: the system's audit log, `--report`, and the report that a key writes after a menu's run.
import {writeFileSync} from 'node:fs';
import {openAudit} from '../run/audit.ts';
import type {JobResult} from '../run/job.ts';
import type {RunOptions} from '../run/jobs.ts';
import {attempt, reasonOf, UserError} from '../system/error.ts';
import {shortenHome, stateFolder, workingFolder} from '../system/folders.ts';
import {makeFolder} from '../system/make-folder.ts';
import {warn} from '../system/output.ts';
import {toPath} from '../text/bytes.ts';
import type {Context} from './context.ts';

/** Every run goes through here, on this machine or on others. Nothing runs if its record could not be kept. */
export async function withEvidence<Result>(
  context: Context,
  run: (options: RunOptions) => Promise<Result>,
  offersReport = context.offersReport,
): Promise<Result> {
  const {report: file} = context.flags;
  const audit = await openAudit();
  if (file !== undefined) writeReport(file, '', 'a');
  const recording = file !== undefined ? 'either' : offersReport ? 'terminal' : undefined;
  try {
    return await run({
      recording,
      onResult(result) {
        if (recording) context.results.push(result);
        return audit(result);
      },
    });
  } finally {
    // The run's own status matters more by now.
    if (file !== undefined) await saveReport(file, context.results, 'w').catch((error) => warn(reasonOf(error)));
  }
}

/** Writes a report under a new name, in the working folder or else in optui's own. Gives the path to show. */
export async function saveNewReport(results: readonly JobResult[]): Promise<string> {
  const name = `optui-report-${new Date().toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')}`;
  let failure: unknown;
  for (const folder of [workingFolder(), stateFolder()].filter((each) => each !== undefined)) {
    attempt(() => makeFolder(folder));
    for (const file of [`${folder}/${name}.md`, `${folder}/${name}-${Date.now() % 1000}.md`]) {
      try {
        await saveReport(file, results, 'wx');
        return shortenHome(file);
      } catch (error) {
        failure = error;
      }
    }
  }
  throw failure ?? new UserError('Cannot write the report: there is no working folder, and HOME is not set.');
}

async function saveReport(file: string, results: readonly JobResult[], flag: string): Promise<void> {
  writeReport(file, (await import('../run/report.ts')).reportOf(results), flag);
}

/** Private to the user, as output may hold more than optui knows to mask. */
function writeReport(file: string, text: string, flag: string): void {
  try {
    writeFileSync(toPath(file), text, {flag, mode: 0o600});
  } catch (error) {
    throw new UserError(`Cannot write the report ${file}: ${reasonOf(error)}.`);
  }
}
