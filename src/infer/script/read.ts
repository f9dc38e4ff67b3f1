import type {Spec, Syntax} from '../../spec/model.ts';
import {summarize} from '../entry/prose.ts';
import {type Evidence, gatherEvidence} from './evidence.ts';
import {BY_HAND, type Finding} from './finding.ts';
import {headerComment, purposeOf} from './header.ts';
import {mainHelps, subcommandHelps} from './helps.ts';
import {everyNode} from './nodes.ts';
import {operandsOf} from './operands.ts';
import {optionsOf} from './options.ts';
import {parseScript} from './tree.ts';
import {usageTexts} from './usage.ts';
import {Variables} from './variables.ts';
import {type CommandCode, walkCommand} from './walk.ts';

/** What follows this many characters is an installer's payload, not the handling of options. */
const MAX_SOURCE = 2_000_000;
const MAX_COMMANDS = 500;

interface Context {
  texts: string[];
  evidence: Map<string, Evidence>;
}

/** The spec that a shell script's source shows. Nothing in it is run. */
export function readScript(source: string, name: string): Spec | undefined {
  const text = source.slice(0, MAX_SOURCE);
  const nodes = parseScript(text);
  const all = everyNode(nodes);
  const scriptName = name.slice(name.lastIndexOf('/') + 1);
  const variables = new Variables(scriptName);
  const functions = new Map(all.flatMap((node) => (node.kind === 'function' ? [[node.name, node.body] as const] : [])));
  const code = walkCommand(nodes, {functions, variables, budget: 10 * all.length + 1000});

  const header = headerComment(text);
  const spec = toSpec(code, [scriptName], {
    texts: usageTexts(nodes, header, variables),
    evidence: gatherEvidence(nodes),
  });
  if (!spec.options && !spec.operands && !spec.commands) return undefined;
  return pruned({...spec, name, description: spec.description ?? purposeOf(header, scriptName)});
}

function toSpec(code: CommandCode, command: string[], context: Context, inherited: Syntax = {}): Spec {
  const helps =
    command.length === 1 ? mainHelps(context.texts, command, code.commands) : subcommandHelps(context.texts, command);
  const listed = helps.flatMap((help) => help.commands ?? []);
  const summaries = new Map(
    listed
      .toReversed()
      .flatMap(({name, aliases = [], description}) => [name, ...aliases].map((word) => [word, description] as const)),
  );
  const syntax = syntaxOf(code, inherited);
  const found = [...code.commands].slice(0, MAX_COMMANDS).map(([name, {aliases, comment, code: inner}]) => {
    const spec = toSpec(inner, [...command, name], context, syntax);
    const listedAs = [name, ...aliases].map((word) => summaries.get(word)).find(Boolean);
    const description = listedAs ?? spec.description ?? (comment && summarize(comment));
    return {
      ...spec,
      aliases: aliases.filter((alias) => !code.commands.has(alias)),
      description,
      hidden: name.startsWith('_'),
    };
  });
  // A script that calls `cmd_$1` names its subcommands only in its usage text.
  const onlyListed = command.length === 1 ? (helps.find((help) => help.commands)?.commands ?? []) : [];
  const commands = found.length > 0 ? found : onlyListed.map(({extends: _, ...stub}) => stub);

  const options = optionsOf(
    code,
    helps.flatMap((help) => help.options ?? []),
    context.evidence,
  );
  const documented = helps.find((help) => help.operands?.length)?.operands ?? [];
  const groups = [...new Set(options.flatMap(({group}) => group ?? []))].map((name) => ({name}));
  return pruned({
    name: command.at(-1) ?? '',
    description: helps.find((help) => help.description)?.description,
    syntax: {...syntax, ...(commands.length > 0 && {globalOptions: false})},
    options,
    groups,
    operands: commands.length > 0 ? [] : operandsOf(code.operands, documented, context.evidence),
    commands,
  });
}

function syntaxOf({declared, loops, firstWords}: CommandCode, inherited: Syntax): Syntax {
  const [first] = declared;
  if (!first) return (mainLoop(loops) ?? firstWords[0])?.syntax ?? BY_HAND;
  // Long options in front of getopts are matched by hand.
  const byHand = !first.prefixes && loops.length > 0 ? {abbreviations: false, attachedValues: false} : {};
  const restored = Object.keys(BY_HAND)
    .filter((key) => key in inherited)
    .map((key) => [key, true]);
  return {...Object.fromEntries(restored), bundling: true, ...first.syntax, ...byHand};
}

/** A script may look through its arguments for a flag or two before the loop that reads them all. */
const mainLoop = (loops: Finding[]) => loops.toReversed().sort((a, b) => b.options.length - a.options.length)[0];

/** Without the fields that say nothing. `false` says something only in `syntax`. */
function pruned<T>(value: T, keepsFalse = false): T {
  if (Array.isArray(value)) return value.map((item) => pruned(item)) as T;
  if (typeof value !== 'object' || value === null) return value;
  const says = ([, field]: [string, unknown]) =>
    field !== undefined &&
    field !== '' &&
    (keepsFalse || field !== false) &&
    !(Array.isArray(field) && field.length === 0);
  return Object.fromEntries(
    Object.entries(value)
      .filter(says)
      .map(([key, field]) => [key, pruned(field, key === 'syntax')]),
  ) as T;
}
