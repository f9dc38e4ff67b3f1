import {basename} from 'node:path';
import {builtJson} from '../system/built.ts';
import type {Option, Spec} from './model.ts';
import {findCommand} from './subcommand.ts';

interface Certain {
  /** Every version of the tool has it, so it is listed even where no source mentions it. */
  certain?: boolean;
}

export type OptionFacts = Option & Certain;

/** What `tools/TOOL.yaml` says about a tool or one of its subcommands: a part of a spec. docs/tools.md has the format. */
export interface Facts extends Spec, Certain {
  options?: OptionFacts[];
  commands?: Facts[];
  /** Flags that a source lists and the tool refuses. */
  without?: string[];
  /** On a typed line, the form opens on the command that this tool runs, as with sudo. */
  wrapper?: boolean;
  /** Its operands name shell variables. The shell evaluates an array index in such a name. */
  takesVariableNames?: boolean;
}

const loaded = new Map<string, Facts | undefined>();

/** `tool` is a name or a path, and need not be installed. With `subcommands`, the facts about the last of them. */
export function factsOf(tool: string, subcommands: readonly string[] = []): Facts | undefined {
  const name = basename(tool);
  if (!loaded.has(name)) loaded.set(name, builtJson<Facts>(`facts/${name}.json`));
  return subcommands.reduce((facts, word) => facts && findCommand(facts, word), loaded.get(name));
}
