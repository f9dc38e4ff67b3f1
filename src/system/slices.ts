const SLICE_MS = 5;

/** Cuts long work on the main thread into slices, between which keys are answered. */
export class Slices {
  private end = performance.now() + SLICE_MS;

  get isOver(): boolean {
    return performance.now() >= this.end;
  }

  async next(): Promise<void> {
    await new Promise(setImmediate);
    this.end = performance.now() + SLICE_MS;
  }
}
