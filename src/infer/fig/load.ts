import {readFileSync} from 'node:fs';
import type {Spec} from '../../spec/model.ts';
import {findCommand} from '../../spec/subcommand.ts';
import {attempt} from '../../system/error.ts';
import {builtFile} from '../../system/folders.ts';
import {figFileName, unpackFig} from './format.ts';

/** One level of Fig's spec for a tool's bare name and the subcommands after it. Its own subcommands are stubs. */
export function loadFig([tool = '', ...subcommands]: string[]): Spec | undefined {
  const file = figFileName(tool);
  let spec = file ? attempt(() => unpackFig(readFileSync(builtFile('fig', file)))) : undefined;
  for (const word of subcommands) spec &&= findCommand(spec, word);
  return spec?.commands ? {...spec, commands: spec.commands.map(toStub)} : spec;
}

function toStub({name, description, aliases, hidden}: Spec): Spec {
  return {name, description, aliases, hidden, extends: 'inferred'};
}
