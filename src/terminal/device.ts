import {openSync} from 'node:fs';
import {isatty} from 'node:tty';
import {attempt, UserError} from '../system/error.ts';

/** The terminal's own descriptors, so that stdin and stdout may be pipes. */
export function openDevice(): {input: number; output: number} {
  const remedy = 'Use --yes to run without a form, or --yes --print to see the command.';
  if (process.env.TERM === 'dumb') throw new UserError(`This terminal (TERM=dumb) cannot show a form. ${remedy}`);
  // Under `su -c` and `setsid` there is no controlling terminal, yet the standard streams may be one.
  const input = attempt(() => openSync('/dev/tty', 'r')) ?? [0].find(isatty);
  const output = attempt(() => openSync('/dev/tty', 'w')) ?? [2, 1].find(isatty);
  if (input === undefined || output === undefined)
    throw new UserError(`There is no terminal to show a form on. ${remedy}`);
  return {input, output};
}
