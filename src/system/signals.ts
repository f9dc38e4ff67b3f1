import {constants} from 'node:os';

/** As a shell reports it. */
export const statusOfSignal = (signal: string) => 128 + (constants.signals[signal as NodeJS.Signals] ?? 0);
