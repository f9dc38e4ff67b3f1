import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir, userInfo} from 'node:os';
import {join} from 'node:path';
import fc from 'fast-check';
import {afterAll, afterEach, beforeEach} from 'vitest';
import {scratch} from './scratch.ts';

fc.configureGlobal({seed: Number(process.env.FUZZ_SEED ?? 20), numRuns: Number(process.env.FUZZ_RUNS ?? 200)});

const root = mkdtempSync(join(tmpdir(), 'optui-test-'));
process.env.TMPDIR = root;
process.env.LANG = 'C.UTF-8';
// Debian leaves sbin out of an ordinary user's PATH. The last folder has the programs of test/unpacked.txt.
process.env.PATH += `:/usr/sbin:/sbin:${userInfo().homedir}/.cache/optui-test-tools/programs/bin`;
for (const name of Object.keys(process.env)) {
  if (/^(XDG_|LC_|OPTUI_|NO_COLOR$|POSIXLY_CORRECT$)/.test(name)) delete process.env[name];
}

function moveHome() {
  process.env.HOME = scratch();
  process.env.OPTUI_SYSTEM_DIR = join(process.env.HOME, 'etc-optui');
}

moveHome();
beforeEach(moveHome);
// A file of synchronous tests would otherwise keep its worker from answering vitest, which gives up after a minute.
afterEach(() => new Promise(setImmediate));
afterAll(() => rmSync(root, {recursive: true, force: true}));
