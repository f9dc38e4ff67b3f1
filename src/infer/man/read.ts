import type {Option, Spec} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';
import {describeOperands} from '../entry/operand-prose.ts';
import {withInnerCommand} from '../entry/operands.ts';
import {summarize} from '../entry/prose.ts';
import {afterCommand, optionSlots, readForms} from '../entry/synopsis.ts';
import {addUsageOptions} from '../help/options.ts';
import {readHelp} from '../help/read.ts';
import {mergeOptions} from '../merge/options.ts';
import {plain, withoutFonts} from '../roff/inline.ts';
import {type Listed, listCommands, shownCommands} from './commands.ts';
import {findDashless} from './dashless.ts';
import {readExamples, toRecipes} from './examples.ts';
import type {Item} from './items.ts';
import {isFlagItem, OPTION_SECTION, operandEntries, optionItems, proseOf, readItemOptions} from './options.ts';
import type {Page} from './page.ts';
import {bundlingOf, saysOptionsFirst, withPlaces} from './syntax.ts';

/** A form whose first word is letters with no dash, as in `tar czf`. */
const OLD_STYLE = /^ (?:\{(?:[A-Za-z]\|){2,}[A-Za-z]\}|\[?bundled)/;

/** `[-a, --all]`: a page may give the long spelling of a letter only in its synopsis. */
const SPELLINGS = /(?<=\[ ?)(-\w), ?(--[\w-]+)/g;

/** The spec of `command`, whose own page this is. `hasHelp`: its help is being read as well. */
export function readMan(page: Page, command: string[], hasHelp = false): Spec {
  const {listed, synopsis, options, examples} = readCommand(page, command, hasHelp);
  // Where commands show no flags of their own, one parser reads the whole line.
  const areShared = listed.length > 0 && listed.filter(hasOwnFlags).length * 4 < listed.length;
  const opening = `${page.summary}. ${page.prose.slice(0, 1500)}`;
  const operands = listed.length > 0 ? (synopsis.operands ?? []) : withInnerCommand(synopsis.operands ?? [], opening);
  return {
    name: command.at(-1) ?? '',
    description: page.summary,
    syntax: {...synopsis.syntax, ...(areShared && {globalOptions: true})},
    options: areShared ? options : withoutThoseOf(listed, options, synopsis.options),
    operands: describeOperands(operands, operandEntries(page.items), page.prose),
    commands: listed.map(toStub),
    recipes: toRecipes(examples),
  };
}

/** The spec of the subcommand `name`, which only the page of `parent` describes. */
export function readListedCommand(page: Page, parent: string[], name: string): Spec | undefined {
  const outer = readCommand(page, parent);
  const found = outer.listed.find((each) => each.name === name);
  if (!found) return undefined;
  // Under a command, `dev NAME` is a keyword if one of the command's forms shows it.
  const words = new Set(found.forms.join(' ').match(/(?<=\[ ?)[a-z][\w-]+(?= <)/g));
  const isOption = (item: Item) => isFlagItem(item) || words.has(item.head.split(' ', 1)[0] ?? '');
  const own = readItemOptions(found.item?.children.filter(isOption) ?? []);
  const known = new Set([...own, ...outer.options].flatMap(flagsOf));
  const forms = found.forms.filter(Boolean);
  const synopsis = readForms(forms, known);
  // A long flag means the same all through a page, but a letter that the parent takes may mean another thing here.
  const parents = new Set(outer.synopsis.options?.flatMap(flagsOf));
  const shown = new Set(synopsis.options?.flatMap(flagsOf).filter((flag) => flag.length > 2 || !parents.has(flag)));
  const described = outer.options.filter(({flags}) => flags.some((flag) => shown.has(flag)));
  const options = addUsageOptions(mergeOptions(own, described), synopsis.options ?? [], bracketedParts(forms));
  return {name, description: toStub(found).description, ...synopsis, options};
}

function readCommand(page: Page, command: string[], hasHelp = false) {
  const called = calledAs(page, command);
  const listed = listCommands(page.items, page.usages, called);
  const commandItems = new Set(listed.map(({item}) => item));
  const examples = readExamples(page.blocks, command, called[0] ?? '');
  const typed = examples.map(({args}) => args);
  const candidates = page.items.filter((item) => !commandItems.has(item));
  const {found, bareLetters} = findDashless(candidates, {...page, examples: typed});
  const items = optionItems(candidates, found);
  // A table that summarises a full list of options only repeats the help.
  const table = hasHelp && items.length > 10 ? [] : readTable(page, called);
  const described = mergeOptions(readItemOptions(items), table, {isBrief: true});

  const forms = page.usages
    .filter((usage) => listed.length === 0 || shownCommands(usage, called).length === 0)
    .flatMap((usage) => afterCommand(plain(usage), called) ?? []);
  const dashed = forms.filter((form) => !OLD_STYLE.test(form)).map((form) => form.replace(SPELLINGS, '$1|$2'));
  const synopsis = readForms(dashed, new Set(described.flatMap(flagsOf)));
  const isOldStyle = dashed.length < forms.length;
  const bundling = bundlingOf(page.prose, typed, described) ?? synopsis.syntax?.bundling;
  synopsis.syntax = {
    ...(saysOptionsFirst(page.prose) && !synopsis.syntax?.operandsFirst && {optionsFirst: true}),
    ...synopsis.syntax,
    ...(bundling !== undefined && {bundling}),
    ...(isOldStyle ? {oldStyle: true} : bareLetters && {bareLetters}),
  };
  const shown = addUsageOptions(described, synopsis.options ?? [], bracketedParts(dashed));
  const options = mergeOptions(
    shown,
    [...forms.join(' ').matchAll(SPELLINGS)].map(([, ...flags]) => ({flags})),
  );
  const own = options.filter((option) => !isForOtherTool(option, page, command[0] ?? ''));
  return {listed, synopsis, examples, options: withPlaces(own, items, optionSlots(dashed))};
}

/** Only inside brackets is a word after a flag surely its value. In the open it may be an operand. */
const bracketedParts = (forms: string[]) => forms.flatMap((form) => form.match(/\[[^[\]]*\]?/g) ?? []).join('\n');

/** A page may know its tool by another name only, as `python3`'s says `python`. */
function calledAs({usages}: Page, command: string[]): string[] {
  const lines = usages.map(plain);
  if (lines.some((line) => afterCommand(line, command) !== undefined)) return command;
  return [lines[0]?.split(/[ []/)[0] ?? command[0] ?? '', ...command.slice(1)];
}

/** A summary of options that is set as typed reads like a help text. */
function readTable({literal}: Page, command: string[]): Option[] {
  const lines = literal.filter(
    ({section}) => OPTION_SECTION.test(section) || /^(DESCRIPTION|USAGE|SYNOPSIS)$/.test(section),
  );
  const text = withoutFonts(lines.map((line) => `  ${line.text}`).join('\n'));
  const rows = text.match(/^ {2,12}-.{0,60}?\S(?: {2}|\t)/gm) ?? [];
  const options = rows.length > 2 ? readHelp(text, command).options : undefined;
  return (options ?? []).map((option) => ({...option, group: undefined}));
}

/** Leaves out the options that only the forms of subcommands show. */
function withoutThoseOf(listed: Listed[], options: Option[], shown: Option[] = []): Option[] {
  const theirs = new Set(listed.flatMap(({forms}) => forms.join(' ').match(/(?<![\w-])--?\w[\w-]*/g) ?? []));
  const own = new Set(shown.flatMap(flagsOf));
  return options.filter(({flags}) => flags.some((flag) => own.has(flag)) || !flags.some((flag) => theirs.has(flag)));
}

function hasOwnFlags({forms, item}: Listed): boolean {
  return forms.some((form) => /(?:^|[ [(])--?\w/.test(form)) || (item?.children.some(isFlagItem) ?? false);
}

function toStub({name, aliases, item}: Listed): Spec {
  const prose = item ? proseOf(item) : '';
  const alias = /^\(alias: ([\w-]+) ?\)\s*/.exec(prose);
  const description = summarize(prose.slice(alias?.[0].length)) || undefined;
  const others = [...aliases, ...(alias?.slice(1) ?? [])];
  return {name, ...(others.length > 0 && {aliases: others}), description, extends: 'inferred'};
}

const ONLY_FOR = [
  /\(([\w ,-]{1,60}) only\b/,
  /(?:^|\. )([\w ,-]{1,60}) only[.:]/,
  /(?:^|\(|\. )[Oo]nly (?:available |valid )?(?:for|in|with) ([\w ,-]{1,60})[.:)]/,
];

/**
 * Whether a shared page says that the option is only for other tools: `(pkill only)`, `Only for pkill:`. The synopsis
 * does not tell: bunzip2's shows a few of the letters and it takes them all.
 */
function isForOtherTool({description = '', help = description}: Option, {names}: Page, tool: string): boolean {
  if (names.length < 2 || !names.includes(tool)) return false;
  const owners = ONLY_FOR.flatMap((mark) => mark.exec(help)?.[1]?.split(/[ ,]+/) ?? []);
  return owners.some((name) => names.includes(name)) && !owners.includes(tool);
}
