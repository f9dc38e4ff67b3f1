// The YAML specs of carapace-spec: https://carapace-sh.github.io/carapace-spec/
import * as z from 'zod/mini';
import {boolean, converted, line, list, number, text} from '../../document/fields.ts';
import {parseDocument} from '../../document/parse.ts';
import {parseYaml} from '../../document/yaml.ts';
import type {Operand, Option, Spec, Value} from '../../spec/model.ts';
import {describe} from '../entry/prose.ts';
import {readForms} from '../entry/synopsis.ts';
import {consistent} from '../merge/consistent.ts';
import {readAction} from './carapace-action.ts';

/** `-o, --output=*`: the flags, then marks for a value (`=`, `?`), repeating (`*`), required (`!`) and hidden (`&`). */
const FLAG = /^(-[^- =*?&!,][^ =*?&!,]*)?(?:, )?(--?[^- =*?&!][^ =*?&!]*)?([=*?&!]*)$/;

const flagSet = z.optional(
  z
    .record(
      z.string(),
      converted((description) => ({description}), z.object({description: z.optional(text), nargs: z.optional(number)})),
    )
    .check(
      z.superRefine((flags, context) => {
        for (const key of Object.keys(flags).filter((each) => !FLAG.test(each) || !each.startsWith('-'))) {
          context.addIssue({
            code: 'custom',
            path: [key],
            message: `expected flags such as "-f, --file=", found "${key}".`,
          });
        }
      }),
    ),
);
const action = list(text);

const commandSchema = z.object({
  name: text.check(z.regex(/\S/, 'expected a name, found nothing.')),
  aliases: z.optional(list(text)),
  description: z.optional(line),
  hidden: z.optional(boolean),
  parsing: z.optional(z.enum(['interspersed', 'non-interspersed', 'disabled'])),
  flags: flagSet,
  persistentflags: flagSet,
  exclusiveflags: z.optional(z.array(list(text))),
  completion: z.optional(
    z.object({
      flag: z.optional(z.record(z.string(), action)),
      positional: z.optional(z.array(action)),
      positionalany: z.optional(action),
      dash: z.optional(z.array(action)),
      dashany: z.optional(action),
    }),
  ),
  documentation: z.optional(
    z.object({
      flag: z.optional(z.record(z.string(), text)),
      positional: z.optional(list(line)),
      positionalany: z.optional(line),
    }),
  ),
  examples: z.optional(z.record(z.string(), line)),
  get commands() {
    return z.optional(z.array(commandSchema));
  },
});

type Command = z.output<typeof commandSchema>;

const OWN_FIELDS = ['options', 'operands', 'recipes', 'extends', 'syntax'];
const CARAPACE_FIELDS = ['persistentflags', 'exclusiveflags', 'completion', 'parsing', 'group', 'run'];
/** A flag with nothing after its colon, and no indented line below. The YAML reader would leave it out. */
const UNDESCRIBED_FLAG = /^( +)["']?-[^\s:][^:\n]*:(?=[ \t\r]*$(?!\n\1 ))/gm;

/** Undefined where the file is in optui's own format. */
export function parseCarapace(written: string, file: string): Spec | undefined {
  const source = written.replace(UNDESCRIBED_FLAG, '$& ""');
  const fields = fieldsOf(parseYaml(source, file).data);
  const isCarapace =
    source.includes('carapace.sh/schemas') ||
    fields.some(([name, value]) => CARAPACE_FIELDS.includes(name) || (name === 'flags' && isMap(value)));
  if (!isCarapace || fields.some(([name]) => OWN_FIELDS.includes(name))) return undefined;
  const command = parseDocument(source, file, commandSchema);
  // A bridge hands the work to the tool's own completion, as inference does.
  const isBridge = command.completion?.positionalany?.some((item) => /^\$(?:carapace\.|_)bridge\./.test(item));
  const spec = consistent(toSpec(command));
  return isBridge && !command.flags && !command.commands
    ? {name: spec.name, description: spec.description, extends: 'inferred'}
    : spec;
}

const isMap = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

/** The fields of a command and of all those below it. */
function fieldsOf(data: unknown): [string, unknown][] {
  if (!isMap(data)) return [];
  return [...Object.entries(data), ...(Array.isArray(data.commands) ? data.commands.flatMap(fieldsOf) : [])];
}

function toSpec(command: Command): Spec {
  const {aliases, description, hidden, parsing = 'interspersed', examples = {}} = command;
  const [name = '', usage = ''] = command.name.trim().split(/ (.*)/);
  const operands = toOperands(command, usage);
  const options = toOptions(command, operands);
  const hasWordFlags = options.some(({flags}) => flags.some((flag) => /^-[^-]./.test(flag)));
  return {
    name,
    aliases,
    description,
    hidden,
    syntax: {
      abbreviations: false,
      globalOptions: false,
      ...(hasWordFlags && {bundling: false}),
      ...(parsing !== 'interspersed' && {optionsFirst: true}),
    },
    options,
    operands,
    commands: command.commands?.map(toSpec),
    // A recipe runs without a shell, and its braces would be read as blanks.
    recipes: Object.entries(examples).flatMap(([run, title]) =>
      /[|<>;&$`{]/.test(run) ? [] : {name: title || run, run},
    ),
  };
}

function toOptions(
  {flags, persistentflags, exclusiveflags = [], completion, documentation}: Command,
  operands: Operand[],
): Option[] {
  const entries = [flags, persistentflags].flatMap((set) =>
    Object.entries(set ?? {}).map(([key, about]) => {
      const [, short, long, marks = ''] = FLAG.exec(key) ?? [];
      const spellings = [short ?? [], long ?? []].flat();
      return {...about, spellings, marks, name: spellings.at(-1)?.replace(/^-+/, '') ?? '', isGlobal: set !== flags};
    }),
  );
  const flagOf = new Map(entries.map(({name, spellings}) => [name, spellings.at(-1)]));
  return entries.map(({spellings, marks, name, description = '', nargs = 1, isGlobal}) => {
    const rivals = exclusiveflags.filter((names) => names.includes(name)).flat();
    const value: Value = {
      name: name.length > 1 ? name.toUpperCase() : undefined,
      ...readAction(completion?.flag?.[name], operands),
      ...(marks.includes('?') && {optional: true}),
      ...(nargs < 0 && {greedy: true, separator: undefined}),
      ...(nargs > 1 && {count: Math.min(Math.floor(nargs), 100), separator: undefined}),
    };
    return {
      flags: spellings,
      ...describe([description, documentation?.flag?.[name] ?? []].flat().join('\n')),
      value: /[=?]/.test(marks) ? value : undefined,
      repeat: marks.includes('*') || undefined,
      required: marks.includes('!') || undefined,
      hidden: marks.includes('&') || undefined,
      global: isGlobal || undefined,
      conflicts: rivals.flatMap((rival) => (rival === name ? [] : (flagOf.get(rival) ?? []))),
    };
  });
}

/** The format names no operands, except in the usage that may follow a command's name. */
function toOperands({completion = {}, documentation, commands}: Command, usage: string): Operand[] {
  const {positional = [], positionalany, dash = [], dashany} = completion;
  const shown = readForms([usage]).operands ?? [];
  const actions = positionalany ? [...positional, positionalany] : positional;
  const operands: Operand[] = [];
  for (let at = 0; at < Math.max(actions.length, positionalany ? 0 : shown.length); at++) {
    const isRest = positionalany !== undefined && at === positional.length;
    const {separator, ...field} = readAction(actions[at], operands);
    operands.push({
      name: shown[at]?.name ?? (actions.length > 1 ? `ARG${at + 1}` : 'ARG'),
      description: isRest ? documentation?.positionalany : documentation?.positional?.[at],
      ...field,
      repeat: isRest || shown[at]?.repeat,
    });
  }
  // A spec says what can be completed, and not that the tool takes nothing else.
  if (!commands?.length && shown.length === 0 && !positionalany)
    operands.push({name: operands.length > 0 ? 'MORE' : 'ARG', repeat: true});
  if (dash.length === 0 && !dashany) return operands;
  const {separator, ...field} = readAction([...dash.flat(), ...(dashany ?? [])], operands);
  return [
    ...operands,
    {name: 'REST', description: 'The words after --', ...field, repeat: true, afterDoubleDash: true},
  ];
}
