import {execa} from 'execa';
import {which} from '../system/which.ts';
import {encodeBytes} from '../text/bytes.ts';

const TIMEOUT_MS = 2000;

/** Each is tried only if its variable is set, which shows that its display or server is there. */
const COPIERS: [argv: [string, ...string[]], needs?: string][] = [
  [['pbcopy']],
  [['wl-copy'], 'WAYLAND_DISPLAY'],
  [['xclip', '-selection', 'clipboard'], 'DISPLAY'],
  [['xsel', '--clipboard', '--input'], 'DISPLAY'],
  [['clip.exe'], 'WSL_DISTRO_NAME'],
  // By default tmux drops a program's OSC 52, but sends its own.
  [['tmux', 'load-buffer', '-w', '-'], 'TMUX'],
];

/** Gives the name of the program that took the text, if one did. */
export async function copyLocally(text: string): Promise<string | undefined> {
  for (const [[file, ...args], needs] of COPIERS) {
    if ((needs && !process.env[needs]) || !which(file)) continue;
    // Some keep running to serve the text, so their output is not waited for.
    const streams = {input: encodeBytes(text), stdout: 'ignore', stderr: 'ignore'} as const;
    const {failed} = await execa(file, args, {
      ...streams,
      cwd: '/',
      killSignal: 'SIGKILL',
      timeout: TIMEOUT_MS,
      reject: false,
      cleanup: false,
    });
    if (!failed) return file;
  }
  return undefined;
}
