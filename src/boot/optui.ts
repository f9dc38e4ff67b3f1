import {ChunkLoader} from './chunk-loader.ts';
import {restoreEnvironment} from './environment.ts';

declare const BUILD_ID: string;
declare const PACK_OF: Record<string, string>;

if (Number.parseInt(process.versions.node, 10) < 20) {
  process.stderr.write(`optui: Node ${process.versions.node} is too old. Install Node 20 or newer.\n`);
  process.exit(2);
}

restoreEnvironment();
const loader = new ChunkLoader(import.meta.dirname, PACK_OF, BUILD_ID);
process.on('exit', () => loader.saveCode());
void (loader.load('./main.cjs') as typeof import('../cli/main.ts')).main();
