import type {Choice} from '../../spec/model.ts';
import {UserError} from '../../system/error.ts';

/** The lines that a spec's `choicesFrom` prints, each with an optional description after a tab. */
export async function listChoices(command: string): Promise<Choice[]> {
  const {capture} = await import('../../system/capture.ts');
  const {stdout, stderr, status, failure} = await capture(['/bin/sh', '-c', command]);
  if (status !== 0) {
    const reason = failure ?? `failed: ${stderr.trim().split('\n')[0] || `status ${status}`}`;
    throw new UserError(`the command that lists the choices ${reason}. Type a value instead.`);
  }
  return [...new Set(stdout.split(/\r?\n/))].filter(Boolean).map((line) => {
    const [value = '', ...description] = line.split('\t');
    return {value, description: description.join(' ')};
  });
}
