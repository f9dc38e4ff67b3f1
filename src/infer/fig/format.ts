import {brotliCompressSync, brotliDecompressSync, constants} from 'node:zlib';
import type {Spec} from '../../spec/model.ts';

const FIG_FORMAT = 1;
/** The highest levels would slow the build for little gain. */
const QUALITY = 6;

/** Undefined for a name that is no plain tool name, and so might lead out of the folder. */
export const figFileName = (tool: string) => (/^\w[\w.+-]*$/.test(tool) ? `${tool}.json.br` : undefined);

export function packFig(spec: Spec): Buffer {
  const json = JSON.stringify({version: FIG_FORMAT, spec});
  return brotliCompressSync(json, {params: {[constants.BROTLI_PARAM_QUALITY]: QUALITY}});
}

export function unpackFig(bytes: Buffer): Spec | undefined {
  const {version, spec} = JSON.parse(brotliDecompressSync(bytes).toString());
  return version === FIG_FORMAT ? spec : undefined;
}
