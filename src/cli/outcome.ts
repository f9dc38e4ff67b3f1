/** How a run, or the printing of its line, ended. */
export interface Outcome {
  status: number;
  /** The signal that ended the child. */
  signal?: string;
  printed?: boolean;
  /** Its effect waits for optui to end. */
  leavesMenu?: boolean;
  /** The user has read its output on a screen. */
  wasShown?: boolean;
}
