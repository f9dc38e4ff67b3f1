import {chmodSync, mkdtempSync, renameSync, rmSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {bundleProgram} from './bundle/program.ts';
import {compileData} from './data.ts';
import {compileFig} from './fig/compile.ts';
import {writeInitScripts} from './init-scripts.ts';
import {writeNotices} from './notices.ts';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// Built aside, so that a failed build leaves the last good one.
const next = mkdtempSync('dist-');
try {
  await compileData(next);
  await writeInitScripts(`${next}/init`);
  await compileFig(`${next}/fig`);
  const bundledFiles = await bundleProgram(next);
  writeNotices(bundledFiles, `${next}/THIRD-PARTY-NOTICES.txt`);
  chmodSync(next, 0o755);
  rmSync('dist', {recursive: true, force: true});
  renameSync(next, 'dist');
} finally {
  rmSync(next, {recursive: true, force: true});
}
