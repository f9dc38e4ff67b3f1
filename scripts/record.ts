// Drives the built program in a terminal, and writes what it showed to docs/demo.svg or to the file given.
import {mkdirSync, mkdtempSync, symlinkSync, truncateSync, writeFileSync} from 'node:fs';
import {rm} from 'node:fs/promises';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {Recorder} from './record/recorder.ts';
import {animatedSvg} from './record/svg.ts';

const ROOT = join(import.meta.dirname, '..');
const [ENTER, CTRL_R] = ['\r', '\x12'];
const MEGABYTES = {'logs/app.log': 2, 'logs/debug.log': 340, 'logs/old/2024.log': 85, 'notes.txt': 0};

const home = mkdtempSync(join(tmpdir(), 'optui-record-'));
const [cwd, bin] = [join(home, 'work'), join(home, 'bin')];
for (const [name, size] of Object.entries(MEGABYTES)) {
  mkdirSync(dirname(join(cwd, name)), {recursive: true});
  writeFileSync(join(cwd, name), '');
  truncateSync(join(cwd, name), size * 2 ** 20);
}
mkdirSync(bin);
symlinkSync(join(ROOT, 'dist/optui.cjs'), join(bin, 'optui'));
symlinkSync(process.execPath, join(bin, 'node'));

const recorder = new Recorder(['bash', '--norc'], cwd, {
  HOME: home,
  OPTUI_SYSTEM_DIR: join(home, 'etc'),
  PATH: `${bin}:/usr/bin:/bin`,
  LANG: 'C.UTF-8',
  SHELL: '/bin/bash',
  HISTFILE: '/dev/null',
  PS1: '\\[\\e[32m\\]~/work\\[\\e[m\\] % ',
});
try {
  await recorder.show(/work % /, 600);
  await recorder.type('optui');
  await recorder.press(ENTER, /F1 Help/, 1000);
  await recorder.type('find large files');
  await recorder.show(/❯ Find big files/, 1800);
  await recorder.press(ENTER, /\$ find \{folder\}/, 2200);
  await recorder.press(ENTER, /folder:.*logs/s, 900);
  await recorder.type('logs');
  await recorder.press(ENTER, /\$ find logs/, 1300);
  await recorder.press(ENTER, /size:/, 900);
  await recorder.type('50M');
  await recorder.press(ENTER, /\+50M.*Quit/s, 2200);
  await recorder.press(CTRL_R, /debug\.log.*work % /s, 3000);
  const target = process.argv[2] ?? join(ROOT, 'docs/demo.svg');
  writeFileSync(target, animatedSvg(recorder.frames));
  console.log(target);
} finally {
  recorder.close();
  // After a failure optui is still ending, and writes its cache as it does.
  await rm(home, {recursive: true, force: true, maxRetries: 10});
}
