import type {Group, Operand, Option, Spec, Value} from '../../spec/model.ts';
import {describe} from '../entry/prose.ts';
import type {Library} from './evaluate.ts';
import {fieldOf, helpOption, isFlag, proseOf, summaryOf, toOperands} from './fields.ts';
import {
  argument,
  asNumber,
  asText,
  asWord,
  type Call,
  itemsOf,
  type Method,
  type PyObject,
  type PyValue,
  shortName,
  shown,
  withMethods,
} from './values.ts';

/** A spec that a parser's methods are still adding to. */
type Parser = Spec & {options: Option[]; operands: Operand[]; groups: Group[]; commands: Spec[]};

/** Where `add_argument` puts an option. */
interface Place {
  title?: string;
  /** The members so far of a mutually exclusive group. */
  rivals?: Option[];
}

const SWITCHES = /^(?:store_(?:true|false|const)|append_const|count|help|version|BooleanOptionalAction)$/;

/** A model of argparse, and of optparse, whose calls are nearly the same. */
export class Argparse implements Library {
  readonly functions: Record<string, Method> = {
    'argparse.ArgumentParser': (call) => this.newParser(call),
    'optparse.OptionParser': (call) => this.newParser(call),
  };
  private readonly parsers = new Map<PyValue, Parser>();
  private used: Parser | undefined;

  isDone(): boolean {
    return this.used !== undefined;
  }

  /** The parser that reads the arguments. If that call was not found, the fullest one that is no subcommand's. */
  spec(): Spec | undefined {
    const size = ({options, operands, commands}: Parser) => options.length + operands.length + 100 * commands.length;
    const outermost = [...this.parsers.values()].filter(({name}) => name === '');
    return this.used ?? outermost.sort((one, other) => size(other) - size(one))[0];
  }

  private newParser({keywords}: Call, name = ''): PyObject {
    const parents = (itemsOf(keywords.get('parents')) ?? []).flatMap((each) => this.parsers.get(each) ?? []);
    const parser: Parser = {
      name,
      aliases: itemsOf(keywords.get('aliases'))?.flatMap((alias) => asText(alias) ?? []),
      description: summaryOf(keywords.get('help')) ?? summaryOf(keywords.get('description')),
      syntax: {bundling: true, abbreviations: keywords.get('allow_abbrev') !== false},
      options: keywords.get('add_help') === false ? [] : [helpOption(['-h', '--help'])],
      operands: [],
      groups: [],
      commands: [],
    };
    for (const parent of parents.slice(0, 20)) {
      parser.options.push(...parent.options.slice(0, 500));
      parser.operands.push(...parent.operands.slice(0, 20));
      parser.groups.push(...parent.groups.slice(0, 20));
    }
    const use = (): undefined => {
      this.used = parser;
    };
    const object = withMethods({
      ...addingMethods(parser, {}),
      add_subparsers: () => withMethods({add_parser: (call) => this.addCommand(parser, call)}),
      parse_args: use,
      parse_intermixed_args: use,
    });
    this.parsers.set(object, parser);
    return object;
  }

  private addCommand(parent: Parser, call: Call): PyObject {
    const name = asText(argument(call, 'name', 0)) ?? '?';
    const object = this.newParser(call, name);
    const command = this.parsers.get(object);
    if (command && /^\w[\w.:-]*$/.test(name)) parent.commands.push(command);
    parent.syntax = {...parent.syntax, globalOptions: false};
    return object;
  }
}

function addingMethods(parser: Parser, place: Place): Record<string, Method> {
  const add = (call: Call) => void addArgument(parser, place, call);
  return {
    add_argument: add,
    add_option: add,
    add_argument_group: (call) => withMethods(addingMethods(parser, {title: titleOf(argument(call, 'title', 0))})),
    add_mutually_exclusive_group: ({keywords}) => {
      if (keywords.get('required') !== true) return withMethods(addingMethods(parser, {...place, rivals: []}));
      const count = parser.groups.length;
      const title = place.title ?? (count > 0 ? `Choose one (${count + 1})` : 'Choose one');
      if (!place.title) parser.groups.push({name: title, pickOne: true, required: true});
      return withMethods(addingMethods(parser, {title, rivals: []}));
    },
  };
}

function titleOf(value: PyValue): string | undefined {
  const title = proseOf(value).replace(/:$/, '');
  return title ? title.charAt(0).toUpperCase() + title.slice(1) : undefined;
}

function addArgument(parser: Parser, {title, rivals}: Place, call: Call): void {
  const {args, keywords} = call;
  const help = proseOf(keywords.get('help')).replace(/%\((\w+)\)\w|%(default|prog)|%%/g, (_, key, old) =>
    (key ?? old) ? substitute(keywords.get(key ?? old)) : '%',
  );
  const flags = args.filter(isFlag);
  if (flags.length === 0) {
    addOperand(parser, call, help);
    return;
  }
  const action = asText(keywords.get('action')) ?? shortName(keywords.get('action')) ?? '';
  const long = flags.find((flag) => flag.startsWith('--'));
  const isSwitch = SWITCHES.test(action) || keywords.get('nargs') === 0;
  const option: Option = {
    flags,
    ...describe(help || (action === 'version' ? 'Show the version and exit' : '')),
    value: isSwitch ? undefined : toValue(call, long ?? flags[0] ?? '', help),
    negation: action === 'BooleanOptionalAction' ? long?.replace('--', '--no-') : undefined,
    repeat: /^(?:append|count|extend)/.test(action) || undefined,
    required: keywords.get('required') === true || undefined,
    hidden: shortName(keywords.get('help')) === 'SUPPRESS' || undefined,
    group: title,
  };
  for (const rival of rivals?.slice(0, 50) ?? []) {
    rival.conflicts = [...(rival.conflicts ?? []), ...flags.slice(-1)];
    option.conflicts = [...(option.conflicts ?? []), ...rival.flags.slice(-1)];
  }
  rivals?.push(option);
  // A script's own `-h` takes the place of the automatic one.
  parser.options = parser.options.filter((each) => each.flags[1] !== '--help' || !flags.includes('--help'));
  parser.options.push(option);
}

/** What `%(default)s` and its like stand for in a help text. */
const substitute = (value: PyValue) =>
  itemsOf(value)?.map(shown).join(', ') ?? (typeof value === 'boolean' ? String(value) : shown(value));

function toValue(call: Call, flag: string, help: string): Value {
  const {keywords} = call;
  const metavar = keywords.get('metavar');
  const dest = asText(keywords.get('dest')) ?? flag.replace(/^-+/, '').replaceAll('-', '_');
  const name = itemsOf(metavar)?.map(asWord).join(' ') ?? asText(metavar) ?? dest.toUpperCase();
  const nargs = nargsOf(call);
  return {
    ...fieldOf(call, name, flag, help),
    ...(nargs === '?' && {optional: true, nextWord: true}),
    ...(nargs === '*' && {optional: true, greedy: true}),
    ...((nargs === '+' || nargs === '...') && {greedy: true}),
    ...(typeof nargs === 'number' && nargs > 1 && {count: Math.min(nargs, 100)}),
  };
}

function addOperand(parser: Parser, call: Call, help: string): void {
  const dest = asText(argument(call, 'dest', 0));
  if (!dest || !/^\w/.test(dest)) return;
  const name = asText(call.keywords.get('metavar')) ?? dest;
  const nargs = nargsOf(call);
  const rules = {
    required: !['?', '*', '...'].includes(String(nargs)) || undefined,
    repeat: ['*', '+', '...'].includes(String(nargs)) || undefined,
  };
  parser.operands.push(...toOperands(call, name, help, rules, asNumber(nargs)));
  if (nargs === '...') parser.syntax = {...parser.syntax, optionsFirst: true};
}

const NARGS: Record<string, string> = {OPTIONAL: '?', ZERO_OR_MORE: '*', ONE_OR_MORE: '+', REMAINDER: '...'};

function nargsOf({keywords}: Call): PyValue {
  const nargs = keywords.get('nargs');
  return NARGS[shortName(nargs) ?? ''] ?? nargs;
}
