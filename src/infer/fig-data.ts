import {brotliCompressSync, brotliDecompressSync, constants} from 'node:zlib';
import type {Spec} from '../spec/model.ts';
import {findCommand} from '../spec/subcommand.ts';
import {readBuilt} from '../system/built.ts';
import {attempt} from '../system/error.ts';
import {onceFor} from '../system/once-for.ts';

const FIG_FORMAT = 1;
/** The highest levels would slow the build for little gain. */
const QUALITY = 6;

/** Undefined for a name that is no plain tool name, and so might lead out of the folder. */
export const figFileName = (tool: string) => (/^\w[\w.+-]*$/.test(tool) ? `${tool}.json.br` : undefined);

/** The build stores each of Fig's specs as one compressed file of JSON. */
export function packFig(spec: Spec): Buffer {
  const json = JSON.stringify({version: FIG_FORMAT, spec});
  return brotliCompressSync(json, {params: {[constants.BROTLI_PARAM_QUALITY]: QUALITY}});
}

export function unpackFig(bytes: Buffer): Spec | undefined {
  const {version, spec} = JSON.parse(brotliDecompressSync(bytes).toString());
  return version === FIG_FORMAT ? spec : undefined;
}

/** One level of Fig's spec for a tool's bare name and the subcommands after it. Its own subcommands are stubs. */
export const loadFig = onceFor(([tool = '', ...subcommands]: string[]): Spec | undefined => {
  const file = figFileName(tool);
  let spec = file ? attempt(() => unpackFig(readBuilt(`fig/${file}`))) : undefined;
  for (const word of subcommands) spec &&= findCommand(spec, word);
  return spec?.commands ? {...spec, commands: spec.commands.map(toStub)} : spec;
});

function toStub({name, description, aliases, hidden}: Spec): Spec {
  return {name, description, aliases, hidden, extends: 'inferred'};
}
