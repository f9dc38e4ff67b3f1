import {basename, resolve} from 'node:path';
import type {Notation} from '../infer/optstring.ts';
import type {Spec} from '../spec/model.ts';
import {cached} from '../store/cache.ts';
import {realPath} from '../store/real-path.ts';
import {configFolder, shortenHome, systemFolder, workingFolder} from '../system/folders.ts';
import {readBytes} from '../system/read-text.ts';
import {statOf} from '../system/which.ts';
import {decodeText} from '../text/decode.ts';
import type {LookupUser} from './user.ts';

export interface Written {
  spec: Spec;
  origin: string;
}

/** A spec given on the command line, as a file or in getopt's notation. */
export interface SpecChoice extends Notation {
  specFile?: string;
}

const ENDINGS = ['yaml', 'yml', 'json'];

/** The spec that the user or the tool's author wrote, if there is one. */
export async function writtenSpec(
  user: LookupUser,
  choice: SpecChoice,
  tool: string,
  executable?: string,
): Promise<Written | undefined> {
  if (choice.specFile !== undefined) return readWritten(choice.specFile);
  const name = basename(tool);
  if ((choice.optstring ?? choice.longoptions) !== undefined) {
    const {specFromOptstring} = await import('../infer/optstring.ts');
    return {spec: specFromOptstring(name, choice), origin: 'getopt notation'};
  }
  if (user.from) return undefined;

  const beside = executable && firstFile([executable, realPath(executable)].map((path) => `${path}.optui`));
  if (beside) return readWritten(beside);
  const local = workingFolder() && firstFile([resolve('.optui/specs', name)]);
  if (local) {
    const content = readBytes(local);
    if (await user.mayUseLocalFile(local, content)) return readWritten(local, content);
  }
  const configured = firstFile(
    [configFolder(), systemFolder()].flatMap((folder) => (folder ? `${folder}/specs/${name}` : [])),
  );
  return configured ? readWritten(configured) : undefined;
}

/** Checking a large spec takes far longer than opening its form, so the result is kept until the file changes. */
const CACHED_FROM_BYTES = 16 * 1024;

/** With `trusted`, the bytes that the user approved are parsed, even if the file has changed since. */
export async function readWritten(file: string, trusted?: Buffer): Promise<Written> {
  const parse = async () => {
    const text = decodeText(trusted ?? readBytes(file));
    const {parseAnySpec} = await import('../infer/formats/list.ts');
    const files: string[] = [];
    return {value: await parseAnySpec(text, file, files), files};
  };
  const real = !trusted && (statOf(file)?.size ?? 0) > CACHED_FROM_BYTES && realPath(file);
  const spec = real ? await cached(['spec', real], [real], parse) : (await parse()).value;
  const path = shortenHome(file);
  return {spec, origin: `spec ${path.length > 28 ? basename(file) : path}`};
}

function firstFile(stems: string[]): string | undefined {
  return stems.flatMap((stem) => ENDINGS.map((ending) => `${stem}.${ending}`)).find((file) => statOf(file)?.isFile());
}
