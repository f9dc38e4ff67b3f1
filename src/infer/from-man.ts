import type {Operand, Spec} from '../spec/model.ts';
import {COMMAND_OPERAND} from './man/commands.ts';
import {loadPage} from './man/load.ts';
import type {Manual} from './man/manual.ts';
import {type Page, readPage} from './man/page.ts';
import {readListedCommand, readMan} from './man/read.ts';
import {findSubpage, readSubpages} from './man/subpages.ts';
import {mergeSpecs} from './merge/specs.ts';
import type {Tool} from './tool/identify.ts';
import {isManaged} from './tool/trust.ts';

/** The page that is nearest to a command: its own, or that of a level above it. */
export interface Nearest {
  page: Page;
  /** The words of the command that the page is about. */
  about: string[];
  files: string[];
}

/** `command` starts with the name under which the tool is documented. */
export function nearestPage(tool: Tool, command: string[], manual: Manual): Nearest | undefined {
  for (const about of [command, command.slice(0, -1)]) {
    const file = about.length > 1 && findSubpage(manual, about);
    const source = about.length === 1 ? tool.page : file && loadPage(file);
    if (source) return {page: readPage(source.text, about.slice(0, 1)), about, files: source.files};
  }
  return undefined;
}

/** What the manual says about one level, with the subcommands that have pages of their own. */
export function fromMan(nearest: Nearest | undefined, command: string[], manual: Manual, hasHelp = false): Spec {
  const name = command.at(-1) ?? '';
  const isOwn = nearest?.about.length === command.length;
  const spec =
    nearest && (isOwn ? readMan(nearest.page, command, hasHelp) : readListedCommand(nearest.page, nearest.about, name));

  const commands = spec && nearest && rulesOutCommands(spec, nearest) ? [] : readSubpages(manual, command);
  if (commands.length === 0) return spec ?? {name};
  const merged = mergeSpecs(spec ?? {name}, {name, commands}, {});
  // Subcommands with pages have parsers of their own.
  return {...merged, syntax: {...merged.syntax, globalOptions: false}};
}

/** The system's folders are slow to list, which a synopsis with operands but no place for a command makes needless. */
function rulesOutCommands({operands = [], commands = []}: Spec, {files: [file = '']}: Nearest): boolean {
  const isSlot = ({name, choices}: Operand) => choices || COMMAND_OPERAND.test(name) || /command/i.test(name);
  return isManaged(file) && commands.length === 0 && operands.length > 0 && !operands.some(isSlot);
}
