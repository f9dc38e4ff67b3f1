import type {Field, Option, Syntax} from '../../spec/model.ts';

/** An option as the code shows it, before the usage text and the rest of the script are consulted. */
export interface FoundOption extends Option {
  /** Where its value is kept. */
  variable?: string;
  /** That variable's value before the options are read. */
  initial?: string;
  comment?: string;
  /** The letter that the loop puts in its place, for getopts to read later. */
  becomes?: string;
  /** Its flags share an arm, yet may be different options. */
  loose?: boolean;
}

export interface FoundOperand extends Field {
  variable?: string;
  required?: boolean;
  repeat?: boolean;
}

/** What one piece of a script, such as a loop, shows about its arguments. */
export interface Finding {
  options: FoundOption[];
  syntax?: Syntax;
  /** Flags that start with one of these are accepted without being named. */
  prefixes?: string[];
  operand?: FoundOperand;
}

/** All that a loop written by hand understands, unless it shows more. */
export const BY_HAND = {bundling: false, abbreviations: false, attachedValues: false, doubleDash: false} as const;
