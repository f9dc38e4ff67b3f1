import type {Fault} from '../../document/parse.ts';
import {UserError} from '../../system/error.ts';

/** A place in a menu file, at which faults are noted so that all of them can be told at once. */
export class Place {
  constructor(
    readonly faults: Fault[] = [],
    private readonly path: PropertyKey[] = [],
  ) {}

  at(...steps: PropertyKey[]): Place {
    return new Place(this.faults, [...this.path, ...steps]);
  }

  fault(message: string): undefined {
    this.faults.push({path: this.path, message});
  }

  /** The result of `action`, whose UserError becomes a fault here. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return this.fault(error.message);
    }
  }
}
