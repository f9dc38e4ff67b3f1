import {OWN_OPTIONS} from '../../src/cli/arguments/options.ts';
import {USAGES} from '../../src/cli/reports/help.ts';
import type {OwnOption} from '../../src/shell/integration.ts';

const STATUSES = [
  ["the tool's", 'The tool ran.'],
  ['128+n', 'Signal n ended the tool.'],
  ['130', 'You cancelled.'],
  ['127, 126', 'The tool was not found, or cannot be run.'],
  ['2', "An error of optui's own."],
];

const FILES = [
  ['~/.config/optui/', 'Your settings, specs, menus and presets.'],
  ['~/.local/state/optui/', 'The history.'],
  ['~/.cache/optui/', 'Inferred specs and compiled code. It is safe to delete.'],
  ['/etc/optui/', 'Settings, specs and menus for all users.'],
];

/** optui(1) in roff, with the options from the table that the parser uses. */
export function manPage(version: string): string {
  return `.TH OPTUI 1 "" "optui ${version}" "User Commands"
.SH NAME
optui \\- compose a command in a form, see it exactly, and run it
.SH SYNOPSIS
${USAGES.map(([usage]) => `.B optui\n${roff(usage.replace('optui ', ''))}`).join('\n.br\n')}
.SH DESCRIPTION
.B optui
shows the options of TOOL as a form, filled in from the ARGs.
The form comes from a written spec, or else from the tool's man page, help or source.
Type to search, press Enter to set a row and Ctrl-R to run. F1 lists the keys.
.PP
Words before TOOL are optui's own. The TAIL goes last in the command, untouched.
The tool gets an argument vector that no shell reads.
.PP
@NAME runs a shortcut or a saved preset, and @ alone opens the menu of shortcuts.
With no TOOL, the launcher searches shortcuts, recipes, recent commands and tools.
.SH OPTIONS
${tagged(Object.values<OwnOption>(OWN_OPTIONS).map(optionEntry))}
.SH EXIT STATUS
${tagged(STATUSES.map((entry) => entry.map(roff)))}
.SH FILES
The XDG variables move the first three.
${tagged(FILES.map((entry) => entry.map(roff)))}
.SH SEE ALSO
The manual, in /usr/share/doc/optui/.
`;
}

function optionEntry({flags, value, description, choices}: OwnOption): string[] {
  const tag = flags.map((flag) => `\\fB${roff(flag)}\\fR`).join(', ') + (value ? ` \\fI${value}\\fR` : '');
  return [tag, roff(`${description}.${choices ? ` ${value} is one of ${choices.join(', ')}.` : ''}`)];
}

const tagged = (entries: string[][]) => entries.map(([tag, text]) => `.TP\n${tag}\n${text}`).join('\n');

function roff(text: string): string {
  return text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replace(/^[.']/, '\\&$&');
}
