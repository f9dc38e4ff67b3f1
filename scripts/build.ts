import {rmSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {bundleProgram} from './bundle/program.ts';
import {compileData} from './data.ts';
import {compileFig} from './fig/compile.ts';
import {writeNotices} from './notices.ts';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', {recursive: true, force: true});
const [bundledFiles] = await Promise.all([bundleProgram('dist'), compileData('dist'), compileFig('dist/fig')]);
writeNotices(bundledFiles, 'dist/THIRD-PARTY-NOTICES.txt');
