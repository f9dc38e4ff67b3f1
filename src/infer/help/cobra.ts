// Programs built with cobra answer questions about their subcommands, flags and values.
import {resolve} from 'node:path';
import {pathType} from '../../spec/field.ts';
import type {Field, Option, Spec} from '../../spec/model.ts';
import {isShortFlag, preferredFlag} from '../../spec/option.ts';
import {type Candidate, COMPLETE, parseCandidates} from '../../values/cobra.ts';
import {describe, summarize} from '../entry/prose.ts';
import {ownersOf} from '../merge/options.ts';
import {mergeSpecs} from '../merge/specs.ts';
import type {Target} from '../target.ts';
import {goProgramHolds} from '../tool/program.ts';
import type {HelpOutput} from './run.ts';

/** Each costs a run of the tool. */
const MAX_PROBES = 96;
const PROBES_AT_ONCE = 8;

/** Any other program would take `__complete` for an operand, and do its real work on it. */
export function usesCobra({tool}: Target, {options = []}: Spec): boolean {
  if (options.some(({flags, description = ''}) => flags.includes('--help') && /^help for \S+$/.test(description)))
    return true;
  return tool.script === undefined
    ? goProgramHolds(tool.path, `${COMPLETE}NoDesc`)
    : /\b__complete\b/.test(tool.script);
}

/** The spec of a command's help, with what the program says besides. Undefined where it does not answer. */
export async function askCobra(
  target: Target,
  help: Spec,
  run: (words: string[]) => Promise<HelpOutput>,
): Promise<Spec | undefined> {
  const subcommands = target.command.slice(1);
  const ask = async (...words: string[]) => (await run([COMPLETE, ...words])).text;
  // Below the top, asking for the next word would list the values of an operand, perhaps from a server.
  const [flags, words = []] = (
    await Promise.all([ask(...subcommands, '-'), subcommands.length > 0 ? ask('help', ...subcommands, '') : ask('')])
  ).map(parseCandidates);
  if (!flags) return undefined;

  const documented = ownersOf(help.options ?? []);
  const undocumented = toOptions(flags).filter((option) => !documented.has(preferredFlag(option)));
  // The list does not say which flags take a value, but the parser complains about one that lacks it.
  const probe = async (option: Option) =>
    /needs an argument/.test(await ask(...subcommands, preferredFlag(option), '-')) ? {...option, value: {}} : option;
  const options: Option[] = [];
  for (let at = 0; at < Math.min(undocumented.length, MAX_PROBES); at += PROBES_AT_ONCE) {
    options.push(...(await Promise.all(undocumented.slice(at, at + PROBES_AT_ONCE).map(probe))));
  }
  const areCommands = subcommands.length > 0 || words.some(([word]) => word === 'help' || word === 'completion');
  const commands = (areCommands ? words : [])
    .filter(([name]) => /^\w[\w.:-]*$/.test(name))
    .map(([name, text = '']): Spec => ({name, description: summarize(text) || undefined, extends: 'inferred'}));
  const syntax = {bundling: true, abbreviations: false};
  return withCompleters(mergeSpecs(help, {name: help.name, syntax, options, commands}), target);
}

/** A letter follows its long flag, with the same description. Older versions list `--name=` as well. */
function toOptions(candidates: Candidate[]): Option[] {
  const options: Option[] = [];
  for (const [at, [flag, text = '']] of candidates.entries()) {
    const [previous = '', previousText = ''] = candidates[at - 1] ?? [];
    if (!/^--?\w[\w.-]*$/.test(flag)) continue;
    if (isShortFlag(flag) && previous.startsWith('--') && previousText === text) options.at(-1)?.flags.unshift(flag);
    else options.push({flags: [flag], ...describe(text)});
  }
  return options;
}

/** Values are asked for only when the user edits one, since an answer may take a server or depend on other values. */
function withCompleters(spec: Spec, {executable, elsewhere, command}: Target): Spec {
  const request = [elsewhere?.program ?? resolve(executable), COMPLETE, ...command.slice(1)];
  const isOpenText = (field: Field) =>
    (!field.choices || field.open) && !pathType(field) && !['integer', 'number', 'secret'].includes(field.type ?? '');
  const {options = [], operands = [], commands = []} = spec;
  // Many commands show no operands in their usage line, though they complete some.
  const shown = operands.length > 0 ? operands : [{name: 'ARG', repeat: true}];
  const completed = shown.map((operand, at) =>
    isOpenText(operand)
      ? {...operand, completer: [...request, ...shown.slice(0, at).map(({name}) => `{${name}}`)]}
      : operand,
  );
  return {
    ...spec,
    options: options.map((option) =>
      option.value && !option.value.optional && isOpenText(option.value)
        ? {...option, value: {...option.value, completer: [...request, preferredFlag(option)]}}
        : option,
    ),
    // Where there are subcommands, they are the answer for the next word.
    operands: commands.length > 0 ? operands : completed,
  };
}
