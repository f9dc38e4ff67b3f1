import {basename, dirname} from 'node:path';
import {stateFolder} from '../system/folders.ts';
import {encodeBytes} from '../text/bytes.ts';
import {realPath} from './real-path.ts';
import {below, changing, readRecord, writeRecord} from './record.ts';
import {isFields} from './saved.ts';

/** Whether the user has trusted exactly this content, in this place. */
export async function isTrusted(file: string, content: Buffer): Promise<boolean> {
  const record = await recordFile(file, content);
  return record !== undefined && readRecord(record, isTrust).state === 'good';
}

export async function trust(file: string, content: Buffer): Promise<void> {
  changing(`remember that ${file} is trusted`, await recordFile(file, content), (record) => {
    writeRecord(record, {file: placeOf(file)}, isTrust);
  });
}

async function recordFile(file: string, content: Buffer): Promise<string | undefined> {
  const {createHash} = await import('node:crypto');
  const digest = createHash('sha256')
    .update(encodeBytes(placeOf(file)))
    .update('\0')
    .update(content)
    .digest('hex');
  return below(stateFolder(), 'trust', `${digest}.json`);
}

/**
 * Links are followed only up to the project's folder. A trusted `./deploy.sh` is another program in another project,
 * so a link from there to a trusted file or `.optui` folder must not inherit its trust.
 */
function placeOf(file: string): string {
  const at = `/${file}`.lastIndexOf('/.optui/');
  if (at < 0) return `${realPath(dirname(file))}/${basename(file)}`;
  return `${realPath(file.slice(0, at).replace(/(?<=.)\/$/, '') || '.')}/${file.slice(at)}`;
}

function isTrust(data: unknown): data is {file: string} {
  return isFields(data) && typeof data.file === 'string';
}
