// The fields of Fig's specs that hold plain data. Many specs bend these types, so all are optional.

export type OneOrMany<Item> = Item | Item[];

export interface FigNamed {
  name?: OneOrMany<string>;
  description?: string;
  hidden?: boolean;
  isDangerous?: boolean;
}

export interface FigSuggestion extends FigNamed {
  insertValue?: string;
}

export interface FigArgument {
  name?: string;
  description?: string;
  default?: string;
  suggestions?: (string | FigSuggestion)[];
  template?: OneOrMany<string>;
  generators?: OneOrMany<{template?: OneOrMany<string>}>;
  isOptional?: boolean;
  isVariadic?: boolean;
  /** The rest of the line is another command, as after sudo. */
  isCommand?: boolean;
  /** A script, which gets the rest of the line, as after python. */
  isScript?: boolean;
  /** The name of a module, which gets the rest of the line, as after python's `-m`. */
  isModule?: string;
  isDangerous?: boolean;
}

export interface FigOption extends FigNamed {
  args?: OneOrMany<FigArgument>;
  isPersistent?: boolean;
  isRequired?: boolean;
  isRepeatable?: boolean | number;
  requiresEquals?: boolean;
  requiresSeparator?: boolean | string;
  dependsOn?: string[];
}

export interface FigCommand extends FigNamed {
  args?: OneOrMany<FigArgument>;
  options?: FigOption[];
  subcommands?: FigCommand[];
  /** The name of another spec that describes this command. */
  loadSpec?: unknown;
  parserDirectives?: {flagsArePosixNoncompliant?: boolean; optionsMustPrecedeArguments?: boolean};
}

export function asList<Item>(items: OneOrMany<Item> | undefined): Item[] {
  return (Array.isArray(items) ? items : [items]).filter((item) => item != null);
}

export const textOf = (text: unknown) => (typeof text === 'string' && text.trim()) || undefined;

export const namesOf = ({name}: FigNamed) => [...new Set(asList(name).flatMap((each) => textOf(each) ?? []))];

/** Fig says that something is dangerous, never why. */
export function dangerOf({isDangerous, args}: FigOption | FigCommand): string | undefined {
  return isDangerous || asList(args).some((argument) => argument.isDangerous)
    ? 'May delete or overwrite data'
    : undefined;
}
