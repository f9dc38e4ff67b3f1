import {listed} from '../../text/suggest.ts';
import type {Invocation} from '../draft.ts';
import {deliveredFiles, planOf} from '../plan.ts';
import {currentLevel} from '../scopes.ts';
import type {Machine, Problem} from './problem.ts';

export function sizeProblems(invocation: Invocation, {argumentFault}: Machine): Problem[] {
  const fault = argumentFault(
    planOf(invocation)
      .run(0)
      .map(({text}) => text),
  );
  if (!fault) return [];
  if (fault === 'one too long') {
    return [
      {severity: 'error', message: "One word is longer than the system's limit for an argument. Pass it in a file."},
    ];
  }
  const message = "The command is longer than the system's argument limit.";
  if (invocation.delivery || deliveredFiles(invocation).length === 0) return [{severity: 'error', message}];
  const {fileList} = currentLevel(invocation).spec;
  const remedies = ['--each', '--feed0', ...(fileList ? [`--feed0 with ${fileList.join(' ')}`] : [])];
  return [{severity: 'error', owner: 'delivery', message: `${message} Use ${listed(remedies, 'or')}.`}];
}
