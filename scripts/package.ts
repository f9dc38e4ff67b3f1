// Makes the single executable and the Debian package from dist/, in release/ or in the folder given.
import {mkdirSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import {UserError} from '../src/system/error.ts';
import {which} from '../src/system/which.ts';
import {buildDeb} from './package/deb.ts';
import {buildExecutable, writeLicences} from './package/executable.ts';

const chosen = process.argv[2] && resolve(process.argv[2]);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const folder = chosen || 'release';
const [executable, licences] = [join(folder, 'optui'), join(folder, 'LICENSES.txt')];

try {
  mkdirSync(folder, {recursive: true});
  buildExecutable(executable);
  writeLicences(licences);
  console.log(`${executable}\n${licences}`);
  if (which('dpkg-deb')) console.log(await buildDeb(executable, licences, folder));
  else console.warn('No .deb was made, because dpkg-deb is not installed.');
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
