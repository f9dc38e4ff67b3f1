import type {Invocation} from '../command/draft.ts';
import {startsWithDash} from '../command/flag-table.ts';
import {unknownFlags} from '../command/unknown-flags.ts';
import {which} from '../system/which.ts';
import {SpecSource} from './source.ts';
import type {LookupUser} from './user.ts';
import {writtenSpec} from './written.ts';

/** Nobody is asked, nothing is shown and no tool is run. */
const UNSEEN: LookupUser = {
  runsNothing: true,
  during: (work) => work,
  announce() {},
  askToRunHelp: async () => undefined,
  mayUseLocalFile: async () => false,
};

const roots = new Map<string, Promise<{source: SpecSource; invocation: Invocation}>>();

/** False only where the installed tool is known to lack one of the flags among these words. */
export async function takesFlags([tool = '', ...args]: readonly string[]): Promise<boolean> {
  const executable = which(tool);
  if (!executable || !args.some(startsWithDash)) return true;
  const root = roots.get(executable) ?? readRoot(tool, executable);
  roots.set(executable, root);
  const {source, invocation} = await root;
  const unknown = unknownFlags(await source.withWords(invocation, args));
  if (unknown.length === 0 || !invocation.spec.inferred) return unknown.length === 0;
  // Inference misses a flag now and then, and more often without the tool's help.
  const {isDocumented} = await import('../infer/man/documented.ts');
  return unknown.every(({flag, command}) => isDocumented(flag, command, executable) !== false);
}

async function readRoot(tool: string, executable: string) {
  const source = new SpecSource(UNSEEN, tool, executable);
  const spec = await source.root(await writtenSpec(UNSEEN, {}, tool, executable));
  return {source, invocation: {tool: {text: tool}, spec, draft: [], tail: []}};
}
