import {type Invocation, isLive} from '../draft.ts';
import {holdsSecret} from '../masking.ts';
import {deliveredFiles} from '../plan.ts';
import {currentLevel} from '../scopes.ts';
import {repeatableOperand} from '../slots.ts';
import type {Problem} from './problem.ts';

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
