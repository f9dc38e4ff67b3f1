import {stateFolder} from '../system/folders.ts';
import {encodeBytes} from '../text/bytes.ts';
import {realPath} from './real-path.ts';
import {below, changing, readRecord, writeRecord} from './record.ts';
import {isFields} from './saved.ts';

interface Consent {
  executable: string;
  allowed: boolean;
}

/** Whether the user lets optui run this program's help. Undefined where they have not been asked. */
export function helpConsent(executable: string): boolean | undefined {
  const path = realPath(executable);
  const file = consentFile(path);
  const consent = file ? readRecord(file, isConsent).data : undefined;
  return consent?.executable === path ? consent.allowed : undefined;
}

export function rememberHelpConsent(executable: string, allowed: boolean): void {
  const path = realPath(executable);
  changing('remember the answer', consentFile(path), (file) => {
    writeRecord(file, {executable: path, allowed}, isConsent);
  });
}

/** Named by FNV-1a, which spares loading node:crypto. The record holds the path, so a collision only asks again. */
function consentFile(path: string): string | undefined {
  let hash = 0xcbf29ce484222325n;
  for (const byte of encodeBytes(path)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return below(stateFolder(), 'consent', `${hash.toString(16)}.json`);
}

function isConsent(data: unknown): data is Consent {
  return isFields(data) && typeof data.executable === 'string' && typeof data.allowed === 'boolean';
}
