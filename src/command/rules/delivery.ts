import {listed} from '../../text/suggest.ts';
import {type Invocation, isLive} from '../draft.ts';
import {holdsSecret} from '../masking.ts';
import {deliveredFiles, planOf} from '../plan.ts';
import {currentLevel} from '../scopes.ts';
import {repeatableOperand} from '../slots.ts';
import type {Machine, Problem} from './problem.ts';

export function deliveryProblems(invocation: Invocation): Problem[] {
  const message = invocation.delivery && deliveryFault(invocation);
  return message ? [{severity: 'error', owner: 'delivery', message}] : [];
}

function deliveryFault(invocation: Invocation): string | undefined {
  const {spec} = currentLevel(invocation);
  const {delivery} = invocation;
  const name = delivery === 'list' ? 'A file list' : `--${delivery}`;
  const operand = repeatableOperand(spec);
  const files = deliveredFiles(invocation);
  if (!operand) return `${name} needs an operand that repeats, and ${spec.name} has none.`;
  if (delivery === 'list' && !spec.fileList) return `${spec.name} has no known option that reads a file list.`;
  const place = invocation.tail.length > 0 ? ' before the --' : '';
  if (files.length === 0) return `${name} needs at least one ${operand.name}${place}.`;
  if (files.some(isLive)) return `${name} needs plain names, not words that a shell expands.`;
  if (delivery !== 'each' && files.some(holdsSecret)) return `${name} cannot be used for a secret.`;
  const broken = delivery === 'feed' ? files.find(({text}) => text.includes('\n')) : undefined;
  return broken && `--feed cannot pass "${broken.text}", which holds a newline. Use --feed0.`;
}

/** A command that is too long for the system needs another way of passing its files. */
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
