import type {Option, Spec} from '../../src/spec/model.ts';
import {summaryOf, toOperands} from './fields.ts';
import {asList, dangerOf, type FigCommand, type FigOption, namesOf} from './model.ts';
import {toOptions} from './options.ts';

const COMMAND_NAME = /^\w[\w.:+-]*$/;

/** A Fig spec with all its subcommands. `library` holds the specs that `loadSpec` may name. */
export function toSpec(
  name: string,
  written: FigCommand,
  library: ReadonlyMap<string, FigCommand>,
  outer: FigCommand[] = [],
): Spec {
  const loaded = typeof written.loadSpec === 'string' ? library.get(written.loadSpec) : undefined;
  if (loaded && outer.includes(loaded)) return {name, description: summaryOf(written)};
  const command = {...written, ...loaded};
  const chain = [...outer, loaded ?? written];
  const subcommands = asList(command.subcommands);
  const options = toOptions([...asList(command.options), ...modeOptions(subcommands)]);
  const args = asList(command.args);

  const taken = new Set<string>();
  const commands = subcommands.flatMap((each) => {
    const [first, ...aliases] = commandNames(each).filter((word) => !taken.has(word) && taken.add(word));
    return first ? [{...toSpec(first, each, library, chain), aliases: nonEmpty(aliases)}] : [];
  });
  const isUnbundled =
    chain.some((each) => each.parserDirectives?.flagsArePosixNoncompliant) || hasOneDashWords(options);
  return {
    name,
    description: summaryOf(written) ?? summaryOf(command),
    syntax: {
      abbreviations: false,
      bundling: isUnbundled ? false : undefined,
      globalOptions: commands.length > 0 ? false : undefined,
      optionsFirst:
        command.parserDirectives?.optionsMustPrecedeArguments ||
        args.some(({isCommand, isScript}) => isCommand || isScript) ||
        undefined,
    },
    options: nonEmpty(options),
    operands: nonEmpty(toOperands(args, commands.length === 0)),
    commands: nonEmpty(commands),
    danger: dangerOf(written),
    hidden: written.hidden || undefined,
  };
}

const nonEmpty = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);

const isMode = (command: FigCommand) => namesOf(command).some((name) => name.startsWith('-'));

/** The bare `c` beside tar's `-c` is an old spelling of the flag, but the `help` beside `--help` is a command. */
function commandNames(command: FigCommand): string[] {
  return namesOf(command).filter((name) => COMMAND_NAME.test(name) && !(name.length === 1 && isMode(command)));
}

/** Fig writes a flag that picks a mode, such as tar's `-c`, as a subcommand with options of its own. */
function modeOptions(subcommands: FigCommand[]): FigOption[] {
  const modes = subcommands.filter(isMode);
  const switches = modes.map(({name, description, hidden, isDangerous}) => ({name, description, hidden, isDangerous}));
  const optionsOfModes = modes
    .filter((mode) => commandNames(mode).length === 0)
    .flatMap(({options}) => asList(options));
  return [...switches, ...optionsOfModes.map((option) => ({...option, isRequired: false}))];
}

/** Recognises tools like find and java, whose specs rarely say that `-name` is one flag and not four. */
function hasOneDashWords(options: Option[]): boolean {
  return options.filter(({flags}) => flags.some((flag) => /^-\w{3}/.test(flag))).length > options.length / 3;
}
