import {closeSync, openSync} from 'node:fs';
import {isatty} from 'node:tty';
import {attempt, UserError} from '../system/error.ts';
import {processState} from '../system/processes.ts';

/** A job that has lost its shell cannot be stopped, so the waiting must end by itself. */
const MOST_STOPS = 100;

/** The terminal's own descriptors, so that stdin and stdout may be pipes. */
export function openDevice(): {input: number; output: number; close(): void} {
  const remedy = 'Use --yes to run without a form, or --yes --print to see the command.';
  if (process.env.TERM === 'dumb') throw new UserError(`This terminal (TERM=dumb) cannot show a form. ${remedy}`);
  // Under `su -c` and `setsid` there is no controlling terminal, yet the standard streams may be one.
  const input = attempt(() => openSync('/dev/tty', 'r')) ?? [0].find(isatty);
  const output = attempt(() => openSync('/dev/tty', 'w')) ?? [2, 1].find(isatty);
  if (input === undefined || output === undefined)
    throw new UserError(`There is no terminal to show a form on. ${remedy}`);
  // Node's streams work on copies, and leave these open.
  const close = () => {
    for (const descriptor of [input, output]) if (descriptor > 2) attempt(() => closeSync(descriptor));
  };
  return {input, output, close};
}

/**
 * Stops until `fg`. Setting a mode would stop us too, but only after Node had noted the modes of the shell's
 * line editor as those to go back to.
 */
export function awaitForeground(): void {
  for (let stops = 0; stops < MOST_STOPS && processState()?.inBackground; stops++) process.kill(0, 'SIGTTOU');
}
