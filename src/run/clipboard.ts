import {execa} from 'execa';
import {which} from '../system/which.ts';
import {encodeBytes} from '../text/bytes.ts';

const TIMEOUT_MS = 2000;

/** Each is tried only if its variable is set, which shows that its display or server is there. */
const COPIERS: [argv: [string, ...string[]], needs?: string, encode?: (text: string) => Buffer][] = [
  [['pbcopy']],
  [['wl-copy'], 'WAYLAND_DISPLAY'],
  [['xclip', '-selection', 'clipboard'], 'DISPLAY'],
  [['xsel', '--clipboard', '--input'], 'DISPLAY'],
  [['clip.exe'], 'WSL_DISTRO_NAME', toUtf16],
  // By default tmux drops a program's OSC 52, but sends its own.
  [['tmux', 'load-buffer', '-w', '-'], 'TMUX'],
];

/** Gives the name of the program that took the text, if one did. */
export async function copyLocally(text: string): Promise<string | undefined> {
  for (const [[file, ...args], needs, encode = encodeBytes] of COPIERS) {
    if ((needs && !process.env[needs]) || !which(file)) continue;
    // Some keep running to serve the text, so their output is not waited for.
    const streams = {input: encode(text), stdout: 'ignore', stderr: 'ignore'} as const;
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

/** clip.exe reads UTF-8 in the console's code page, and recognises UTF-16. A byte order mark could be pasted too. */
function toUtf16(text: string): Buffer {
  return Buffer.from(text, 'utf16le');
}
