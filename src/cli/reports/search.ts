import {chooseAction} from '../../catalogue/availability.ts';
import {shownLine} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import {formSubject} from '../../catalogue/tool-recipes.ts';
import type {Invocation} from '../../command/draft.ts';
import {Finder} from '../../search/finder.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {quoteLine} from '../../shell/quote.ts';
import {preferredFlag} from '../../spec/option.ts';
import {print, warn} from '../../system/output.ts';
import {visible} from '../../text/visible.ts';
import {padTo} from '../../text/wrap.ts';
import type {ListStyle} from '../../ui/catalogue/entry.ts';
import {isCommand, type Launch, launcherChoosing} from '../../ui/catalogue/launcher.ts';
import {ToolList} from '../../ui/catalogue/tools.ts';
import type {Entry} from '../../ui/chooser/model.ts';
import type {Row} from '../../ui/form/rows.ts';
import {formState, withQuery} from '../../ui/form/state.ts';
import {inputOf} from '../../ui/kit/input.ts';
import {listStyle} from '../catalogue/list-style.ts';
import {menusOf} from '../catalogue/load.ts';
import type {Context} from '../context.ts';
import {thisMachine} from '../machine.ts';
import {openTool, type ToolRequest} from '../open-tool.ts';
import {printJson} from './json.ts';

export interface Found {
  kind: NamedCommand['kind'] | 'option' | 'command' | 'tool';
  name: string;
  title: string;
  line: string;
  source?: string;
  danger?: string;
  unavailable?: string;
}

const MOST_ROWS = 20;
const WIDEST_LINE = 44;

/** `--search`. Gives the exit status. */
export async function printSearch(context: Context, text: string, request?: ToolRequest): Promise<number> {
  const rows = await (await searcher(context, request))(text);
  const width = Math.min(WIDEST_LINE, Math.max(0, ...rows.map(({line}) => line.length)));
  if (context.flags.json) printJson(rows);
  for (const {line, title, source, unavailable} of context.flags.json ? [] : rows) {
    const notes = [source, unavailable].flatMap((note) => (note ? `(${note})` : []));
    print(visible([padTo(line, width), title, ...notes].join('  ').trimEnd()));
  }
  return rows.length > 0 ? 0 : 1;
}

/** Finds the rows that the launcher, or with a `request` that tool's form, would show for a text. */
export async function searcher(context: Context, request?: ToolRequest): Promise<(text: string) => Promise<Found[]>> {
  const {dialect} = context.writing;
  if (request) {
    const state = formState((await openTool(context, request, false)).invocation, thisMachine(context.target.disk));
    return async (text) => {
      await state.finder.settled(text, MOST_ROWS * 2);
      const {matches, invocation} = withQuery(state, inputOf(text));
      return matches
        .slice(0, MOST_ROWS * 2)
        .flatMap((row) => formRow(row, invocation, dialect) ?? [])
        .slice(0, MOST_ROWS);
    };
  }
  const {menus, warnings} = await menusOf(context);
  warnings.forEach(warn);
  const tools = new ToolList(() => import('../../infer/man/summaries.ts'));
  const style: ListStyle = {...(await listStyle(context, menus)), verb: 'Run'};
  const {entries, sources} = launcherChoosing(menus, tools, style);
  const finder = new Finder(entries, sources);
  return async (text) => (await finder.settled(text, MOST_ROWS)).map((entry) => launcherRow(entry, style));
}

function launcherRow({value, label, note, description}: Entry<Launch>, style: ListStyle): Found {
  if (isCommand(value)) return commandRow(value, style);
  const title = note ?? description ?? '';
  if (value.kind === 'menu') return {kind: 'shortcut', name: label, title, line: 'optui @'};
  return {kind: 'tool', name: label, title, line: quoteLine([label], style.dialect)};
}

/** Undefined for the rows that every form has, such as Run. */
function formRow(row: Row, invocation: Invocation, dialect: Dialect): Found | undefined {
  const title = row.description ?? '';
  const line = (...words: string[]) => quoteLine([...formSubject(invocation), ...words], dialect);
  if (row.kind === 'named') return commandRow(row.named, {dialect});
  if (row.kind === 'operand')
    return {kind: 'option', name: row.operand.name, title, line: `${line()} {${row.operand.name}}`};
  if (row.kind === 'option')
    return {kind: 'option', name: preferredFlag(row.option), title, line: line(preferredFlag(row.option))};
  if (row.kind === 'command' && !row.entered)
    return {kind: 'command', name: row.command.name, title, line: line(row.command.name)};
  return undefined;
}

function commandRow(command: NamedCommand, style: Omit<ListStyle, 'verb'>): Found {
  const {kind, name, title, source, danger} = command;
  const {unavailable} = chooseAction(command, style.has);
  return {kind, name, title, line: shownLine(command, style), source, danger, unavailable};
}
