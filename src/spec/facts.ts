import {readFileSync} from 'node:fs';
import {basename} from 'node:path';
import {attempt} from '../system/error.ts';
import {builtFile} from '../system/folders.ts';
import type {Option, Spec} from './model.ts';

interface Certain {
  /** Every version of the tool has it, so it is listed even where no source mentions it. */
  certain?: boolean;
}

export type OptionFacts = Option & Certain;

/** What `tools/TOOL.yaml` says about a tool or one of its subcommands: a part of a spec. docs/tools.md has the format. */
export interface Facts extends Spec, Certain {
  options?: OptionFacts[];
  commands?: Facts[];
  /** On a typed line, the form opens on the command that this tool runs, as with sudo. */
  wrapper?: boolean;
}

const loaded = new Map<string, Facts | undefined>();

/** `tool` is a name or a path. The tool need not be installed. */
export function factsOf(tool: string): Facts | undefined {
  const name = basename(tool);
  if (!loaded.has(name)) {
    const read = () => ({...JSON.parse(readFileSync(builtFile('facts', `${name}.json`), 'utf8')), name});
    loaded.set(name, attempt(read));
  }
  return loaded.get(name);
}
