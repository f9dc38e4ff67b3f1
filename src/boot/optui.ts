import {join} from 'node:path';
import {ChunkLoader} from './chunk-loader.ts';

declare const BUILD_ID: string;
declare const PACK_OF: Record<string, string>;

if (Number.parseInt(process.versions.node, 10) < 20) {
  process.stderr.write(`optui: Node ${process.versions.node} is too old. Install Node 20 or newer.\n`);
  process.exit(2);
}

const loader = new ChunkLoader(join(import.meta.dirname, 'code'), PACK_OF, BUILD_ID);
process.on('exit', () => loader.saveCode());
void (loader.load('./main.cjs') as typeof import('../cli/main.ts')).main();
