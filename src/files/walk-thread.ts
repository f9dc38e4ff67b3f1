// The program of a worker thread that reads folders for a walk. The build bundles it by itself.
import {parentPort, workerData} from 'node:worker_threads';
import {attempt} from '../system/error.ts';
import {batchOf} from './batches.ts';
import {localDisk} from './disk.ts';
import {readFolderAtOnce} from './read-folder.ts';

parentPort?.on('message', (paths: string[]) => {
  const read = (path: string) => readFolderAtOnce(path).map((found) => batchOf(localDisk, found, path, workerData));
  parentPort?.postMessage(paths.map((path) => attempt(() => read(path))));
});
// Tells the walk that this thread is ready.
parentPort?.postMessage([]);
