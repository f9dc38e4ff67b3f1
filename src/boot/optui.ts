import {join} from 'node:path';
import {ChunkLoader} from './chunk-loader.ts';

declare const BUILD_ID: string;

const loader = new ChunkLoader(join(import.meta.dirname, 'code'), BUILD_ID);
process.on('exit', () => loader.saveCode());
void (loader.load('./main.cjs') as typeof import('../cli/main.ts')).main();
