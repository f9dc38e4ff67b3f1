import type {Group} from '../../spec/model.ts';
import type {Owner} from '../tokens.ts';

export interface Problem {
  /** An error stops the run. */
  severity: 'error' | 'warning';
  message: string;
  /** The row that it belongs to. */
  owner?: Owner | Group | 'delivery';
  /** Something is not set yet, as opposed to set wrongly. */
  missing?: boolean;
}

/** What a path is on this machine, or undefined where there is nothing. */
export type KindOfPath = (path: string) => 'file' | 'directory' | undefined;

/** All that the rules need to know of the world. */
export interface Machine {
  kindOfPath: KindOfPath;
  argumentFault(words: readonly string[]): 'one too long' | 'too many' | undefined;
}

export const severityOf = (rule: {inferred?: true}): Problem['severity'] => (rule.inferred ? 'warning' : 'error');

export const isError = ({severity}: Problem) => severity === 'error';
