import {UserError} from '../system/error.ts';

/** A fault at a place in a document. With `atKey`, the place is the field's name and not its value. */
export interface Fault {
  path: readonly PropertyKey[];
  message: string;
  atKey?: boolean;
}

/** A place in a document, at which faults are noted so that all of them can be told at once. */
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
