import {restoreEnvironment} from './environment.ts';
import {PackLoader} from './pack-loader.ts';

declare const BUILD_ID: string;

if (Number.parseInt(process.versions.node, 10) < 20) {
  process.stderr.write(`optui: Node ${process.versions.node} is too old. Install Node 20 or newer.\n`);
  process.exit(2);
}

restoreEnvironment();
const loader = new PackLoader(import.meta.dirname, BUILD_ID);
process.on('exit', () => loader.saveCode());
void (loader.load('./start.js') as typeof import('../cli/main.ts')).main();
