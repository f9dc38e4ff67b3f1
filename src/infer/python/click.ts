import type {Operand, Option, Spec} from '../../spec/model.ts';
import {describe} from '../entry/prose.ts';
import type {Library} from './evaluate.ts';
import {fieldOf, helpOption, isFlag, proseOf, summaryOf, toOperands} from './fields.ts';
import {
  argument,
  asNumber,
  asObject,
  asText,
  type Call,
  itemsOf,
  type Method,
  type PyObject,
  type PyValue,
  withMethods,
} from './values.ts';

interface Parameters {
  options: Option[];
  operands: Operand[];
}

type Command = Spec & Parameters & {commands: Spec[]};

/** The decorators that stand for an option, with the flag and the settings that each implies. */
const SHORTHANDS: Record<string, [flag: string, settings: Record<string, PyValue>]> = {
  version_option: ['--version', {is_flag: true, help: 'Show the version and exit'}],
  help_option: ['--help', {is_flag: true, help: 'Show the help and exit'}],
  confirmation_option: ['--yes', {is_flag: true, help: 'Do not ask for confirmation'}],
  password_option: ['--password', {hide_input: true}],
};

/** A model of click. Its decorators gather parameters on a function, and then turn the function into a command. */
export class Click implements Library {
  readonly functions: Record<string, Method> = {
    'click.command': (call) => this.commandDecorator(call),
    'click.group': (call) => this.commandDecorator(call),
    'click.option': (call) => this.parameterDecorator({options: toOptions(call), operands: []}),
    'click.argument': (call) => this.parameterDecorator({options: [], operands: toArgument(call)}),
  };
  /** By the function or command that they were declared on. */
  private readonly parameters = new Map<PyValue, Parameters>();
  private readonly commands = new Map<PyValue, Command>();
  private readonly nested = new Set<Spec>();
  private used: Command | undefined;

  constructor() {
    for (const [name, [flag, settings]] of Object.entries(SHORTHANDS)) {
      this.functions[`click.${name}`] = ({args, keywords}) => {
        const call = {
          args: args.some(isFlag) ? args : [flag],
          keywords: new Map([...Object.entries(settings), ...keywords]),
        };
        return this.parameterDecorator({options: toOptions(call), operands: []});
      };
    }
  }

  isDone(): boolean {
    return this.used !== undefined;
  }

  /** The command that the script calls. If that call was not found, the outermost one with the most subcommands. */
  spec(): Spec | undefined {
    const outermost = [...this.commands.values()].filter((command) => !this.nested.has(command));
    return this.used ?? outermost.reverse().sort((one, other) => other.commands.length - one.commands.length)[0];
  }

  private parameterDecorator({options, operands}: Parameters): PyObject {
    const call = ({args: [decorated]}: Call) => {
      const known = this.parameters.get(decorated) ?? {options: [], operands: []};
      this.parameters.set(decorated, known);
      // Decorators are applied from the bottom up.
      known.options.unshift(...options);
      known.operands.unshift(...operands);
      return decorated;
    };
    return {call};
  }

  private commandDecorator(settings: Call, group?: Command): PyValue {
    const call = ({args: [decorated]}: Call) => this.toCommand(decorated, settings, group);
    // `@click.command`, with no brackets, is given the function at once.
    return asObject(settings.args[0]) ? call(settings) : {call};
  }

  private toCommand(decorated: PyValue, settings: Call, group?: Command): PyObject {
    const {keywords} = settings;
    const {name = '', doc} = asObject(decorated) ?? {};
    const context = keywords.get('context_settings');
    const setting = (key: string) => (context instanceof Map ? context.get(key) : undefined);
    const {options = [], operands = []} = this.parameters.get(decorated) ?? {};
    const helpFlags = itemsOf(setting('help_option_names'))?.filter(isFlag) ?? ['--help'];
    const command: Command = {
      name: asText(argument(settings, 'name', 0)) ?? name.toLowerCase().replaceAll('_', '-'),
      description: summaryOf(keywords.get('short_help') ?? keywords.get('help') ?? doc),
      syntax: {
        bundling: true,
        abbreviations: false,
        ...(setting('allow_interspersed_args') === false && {optionsFirst: true}),
      },
      options: keywords.get('add_help_option') === false ? options : [...options, helpOption(helpFlags)],
      operands,
      commands: [],
      hidden: keywords.get('hidden') === true || undefined,
    };
    const use = (): undefined => {
      this.used = command;
    };
    const object = withMethods({
      command: (call) => this.commandDecorator(call, command),
      group: (call) => this.commandDecorator(call, command),
      add_command: (call) =>
        void this.nest(command, this.commands.get(argument(call, 'cmd', 0)), asText(argument(call, 'name', 1))),
      main: use,
    });
    object.call = use;
    this.commands.set(object, command);
    this.parameters.set(object, command);
    if (group) this.nest(group, command);
    return object;
  }

  private nest(group: Command, command?: Command, name = command?.name ?? ''): void {
    if (!command) return;
    this.nested.add(command);
    group.commands.push(name === command.name ? command : {...command, name});
    group.syntax = {...group.syntax, globalOptions: false};
  }
}

/** `--shout/--no-shout` is one option with a negation, and `--upper/--lower` two that conflict. */
function toOptions(call: Call): Option[] {
  const {args, keywords} = call;
  const sides = args.map((each) => asText(each)?.split('/') ?? []);
  const [flags = [], opposites = []] = [0, 1].map((side) => sides.map((each) => each[side]?.trim()).filter(isFlag));
  if (flags.length === 0) return [];
  const help = proseOf(keywords.get('help'));
  const isCounted = keywords.get('count') === true;
  const isFlagged = keywords.get('is_flag') ?? (keywords.has('flag_value') || opposites.length > 0);
  const option: Option = {
    flags: flags.toSorted((a, b) => Number(a.length > 2) - Number(b.length > 2)),
    ...describe(help),
    value: isFlagged || isCounted ? undefined : toValue(call, flags.find((flag) => flag.length > 2) ?? '', help),
    repeat: isCounted || keywords.get('multiple') === true || undefined,
    required: (keywords.get('required') === true && !keywords.has('default') && !keywords.get('prompt')) || undefined,
    hidden: keywords.get('hidden') === true || undefined,
  };
  if (opposites.length === 0) return [option];
  if (opposites.length === 1 && opposites[0]?.startsWith('--no-')) return [{...option, negation: opposites[0]}];
  const last = option.flags.slice(-1);
  return [
    {...option, conflicts: opposites.slice(-1)},
    {flags: opposites, description: `The opposite of ${last}`, conflicts: last},
  ];
}

function toValue(call: Call, flag: string, help: string): Option['value'] {
  const {keywords} = call;
  const name =
    asText(keywords.get('metavar')) ?? (flag.replace(/^-+/, '').replaceAll('-', '_').toUpperCase() || 'VALUE');
  const count = asNumber(keywords.get('nargs')) ?? itemsOf(keywords.get('type'))?.length ?? 1;
  return {
    ...fieldOf(withImpliedType(call), name, flag, help),
    ...(keywords.get('hide_input') === true && {type: 'secret', default: undefined}),
    ...(keywords.has('flag_value') && {optional: true, nextWord: true}),
    ...(count > 1 && {count: Math.min(count, 100)}),
  };
}

function toArgument(call: Call): Operand[] {
  const {args, keywords} = call;
  const name = (asText(keywords.get('metavar')) ?? asText(args[0])?.toUpperCase())?.replaceAll('-', '_');
  if (!name) return [];
  const nargs = asNumber(keywords.get('nargs'));
  const required = (keywords.get('required') ?? (nargs !== -1 && !keywords.has('default'))) === true;
  const rules = {required: required || undefined, repeat: nargs === -1 || undefined};
  return toOperands(withImpliedType(call), name, '', rules, nargs);
}

/** With no `type`, click takes that of the default. */
function withImpliedType(call: Call): Call {
  const fallback = asNumber(call.keywords.get('default'));
  if (fallback === undefined) return call;
  return {
    ...call,
    keywords: new Map([['type', {name: Number.isInteger(fallback) ? 'int' : 'float'}], ...call.keywords]),
  };
}
