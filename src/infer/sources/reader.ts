import type {Spec} from '../../spec/model.ts';
import type {Target} from '../target.ts';

/** What each source implements. */
export interface Reader {
  /** Undefined where this source has nothing on the target. */
  read(target: Target): Reading | undefined | Promise<Reading | undefined>;
  /** Adds this source's spec to what the sources before it gave. By default they lead, and it fills their gaps. */
  merge?(merged: Spec, own: Spec, context: MergeContext): Spec;
}

export interface Reading {
  spec?: Spec;
  /** The reading was cut short by a failure that may pass, so it is cached only briefly. */
  isPartial?: boolean;
  /** The words that safely ask for a subcommand's help, with `%` for its name: `% --help`. */
  subcommandHelp?: string[];
}

export interface MergeContext {
  target: Target;
  /** The spec of each source that had something to say, by the source's name. */
  found: Partial<Record<string, Spec>>;
}
