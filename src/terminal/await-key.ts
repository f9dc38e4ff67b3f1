import {Cancelled} from '../system/error.ts';
import type {Key} from './keys.ts';
import {Terminal} from './terminal.ts';

/** Waits for one key on the user's own screen, so that what a command printed stays readable. */
export async function awaitKey(prompt: string): Promise<Key> {
  const terminal = new Terminal();
  try {
    terminal.write(`\n\x1b[7m${prompt}\x1b[m`);
    const pressed = await new Promise<Key>((resolve) =>
      terminal.keyboard.listen((key) => {
        terminal.keyboard.listen(undefined);
        resolve(key);
      }),
    );
    terminal.write('\r\x1b[K');
    if (pressed.name === 'ctrl-c') throw new Cancelled();
    return pressed;
  } finally {
    terminal.close();
  }
}
