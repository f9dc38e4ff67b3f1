import * as z from 'zod/mini';
import {boolean, converted, danger, line, list, number, oneOf, optional, pattern, text} from '../document/fields.ts';
import {VALUE_TYPES} from './kinds/all.ts';
import {LIST_NAMES} from './kinds/kind.ts';
import {type Choice, type Option, RUNS, SPEC_FORMAT, type Spec} from './model.ts';

const choice = z.pipe(
  converted((value) => ({value}), z.strictObject({value: text, description: z.optional(line)})),
  z.transform((written): Choice => (written.description ? written : written.value)),
);

/** What option values, operands and a menu's questions have in common. */
export const field = {
  type: optional(oneOf(VALUE_TYPES), 'Decides the editor and the check. Default: text.'),
  default: optional(text, 'Shown as a hint; never sent.'),
  choices: optional(list(choice), 'The values allowed.'),
  choicesFrom: optional(text, 'A sh command that prints one choice a line.'),
  list: optional(list(oneOf(LIST_NAMES)), "The machine's lists that suggest values."),
  listOf: optional(text, 'The other value that names the archive, makefile or repository to list.'),
  open: optional(boolean, 'The choices are only suggestions.'),
  literal: optional(boolean, 'A pattern that the tool reads itself.'),
  output: optional(boolean, 'The path need not exist.'),
  extensions: optional(list(text), 'The endings that the picker shows.'),
  min: optional(number, 'The smallest number allowed.'),
  max: optional(number, 'The largest number allowed.'),
  pattern: optional(pattern, 'A regular expression that the value has to match.'),
  patternHelp: optional(line, 'What the pattern asks for, in words.'),
};

/** What option values and operands have beyond that. */
const argument = {
  ...field,
  completer: optional(list(text), 'The words that ask a cobra program for suggestions.'),
  runs: optional(z.enum(RUNS), 'The tool runs it: as a command, in a shell, or as code in its own language.'),
  matches: optional(pattern, 'Only a word that matches is read as this operand, or as the value of -NUM.'),
  misreads: optional(pattern, 'File names that match mean something else to the tool, so they get ./ in front.'),
};

const value = converted(
  (name) => (name === 'true' ? {} : /^(?:false|null|~)$/.test(name) ? undefined : {name}),
  z.optional(
    z.strictObject({
      name: optional(text, 'What help calls the value.'),
      ...argument,
      optional: optional(boolean, 'May be left out; attached when given.'),
      nextWord: optional(boolean, 'An optional value is taken from the next word too.'),
      attached: optional(boolean, 'Only understood when attached to its flag.'),
      glued: optional(boolean, 'Attached with no = even to a flag of several letters.'),
      count: optional(number, 'Takes this many words.'),
      greedy: optional(boolean, 'Takes every word up to the next option.'),
      until: optional(list(text), 'Takes every word up to one of these.'),
      separator: optional(text, 'Joins several values into one word.'),
      changesFolder: optional(boolean, 'The operands after it are found from this folder.'),
    }),
  ),
);

const place = z.union([z.enum(['first', 'last']), z.strictObject({before: text})], {
  error: 'expected first, last or {before: NAME}.',
});

const bundling = z.union([boolean, z.literal('unknown')], {error: 'expected true, false or unknown.'});

export const option = z.strictObject({
  flags: list(text),
  description: optional(line, 'One line.'),
  help: optional(text, 'The longer text.'),
  value: optional(value, 'Left out for a switch.'),
  repeat: optional(boolean, 'A counted switch, or an option given many times.'),
  negation: optional(text, 'The flag that turns this switch off.'),
  required: optional(boolean, 'The command does not run without it.'),
  group: optional(text, 'The heading that it is listed under.'),
  conflicts: optional(list(text), 'Flags that cannot be set with it.'),
  requires: optional(list(text), 'Flags that must be set with it.'),
  hidden: optional(boolean, 'Not listed; still understood when typed.'),
  danger: optional(danger, 'What it destroys. The form asks before a run.'),
  operandsNotOnDisk: optional(boolean, 'With it, the operands are not looked for on disk.'),
  global: optional(boolean, "Accepted after a subcommand's name too."),
  leading: optional(boolean, 'Goes before the operands of a tool that wants operands first.'),
  order: optional(number, 'The form adds it before options of a higher order. Default: 0.'),
  place: optional(place, 'Where the form adds it: first, last, or before a flag or an operand.'),
  endsOptions: optional(boolean, 'The tool reads no options after this one and its value.'),
  suffix: optional(text, 'The flag may go on with this character and any text, as in -c:v.'),
  when: optional(list(text), 'It has this meaning only with one of these flags.'),
  operator: optional(z.enum(['or', 'open', 'close']), 'Its part in an expression.'),
  inherited: optional(boolean, 'In a spec for one subcommand: belongs to the tool itself.'),
});

// A program that reads a dump takes each of `flags` for a word that the tool accepts, so `-NUM` has a field of its own.
const writtenOption = z.pipe(
  z.extend(option, {shorthand: optional(list(z.enum(['-NUM', '+NUM'])), 'Its value may follow a lone sign: -20.')}),
  z.transform(({shorthand = [], ...rest}): Option => ({...rest, flags: [...rest.flags, ...shorthand]})),
);

const operand = z.strictObject({
  name: text,
  description: optional(line, 'One line.'),
  ...argument,
  required: optional(boolean, 'The command does not run without it.'),
  repeat: optional(boolean, 'Takes any number of words.'),
  unless: optional(list(text), 'Flags that take its place.'),
  when: optional(list(text), 'It is there only with one of these flags.'),
  prefix: optional(text, 'What its word starts with. The form adds it.'),
  afterDoubleDash: optional(boolean, 'The words after -- are this operand.'),
});

const group = z.strictObject({
  name: text,
  pickOne: optional(boolean, 'At most one of its options may be set.'),
  required: optional(boolean, 'At least one of its options must be set.'),
  unless: optional(list(text), 'Flags that lift that need.'),
});

/** What the blanks of recipes and the questions of menus have beyond a field. */
export const asking = {
  prompt: optional(text, 'What the user is asked. Default: the name.'),
  help: optional(text, 'The longer text.'),
  default: optional(text, 'Used where there is no answer.'),
  repeat: optional(boolean, 'Takes any number of values.'),
  separator: optional(text, 'Joins several values into one word.'),
  optional: optional(boolean, 'May be left without a value.'),
  allowDash: optional(boolean, 'The tool reads a leading dash here as data.'),
};

const blank = converted((prompt) => ({prompt}), z.strictObject({...field, ...asking}));

const recipe = z
  .strictObject({
    name: text,
    also: optional(list(line), 'Other ways to say it.'),
    description: optional(line, 'One line.'),
    run: optional(text, 'A whole command with {blanks}. No shell reads it.'),
    shell: optional(text, 'A pipeline with {blanks}.'),
    args: optional(z.array(text), 'The words after the tool, without blanks.'),
    ask: optional(z.record(z.string(), blank), 'How to ask for each blank.'),
    danger: optional(danger, 'What it destroys. The user is asked first.'),
    source: optional(line, 'Where it was found.'),
  })
  .check(
    z.refine(({run, shell, args}) => [run, shell, args].filter((each) => each !== undefined).length === 1, {
      error: 'expected just one of run, shell or args.',
    }),
  );

const syntax = z.strictObject({
  bundling: optional(bundling, '-la means -l -a. With unknown, it is passed on as typed. Default: true.'),
  abbreviations: optional(boolean, '--verb means --verbose. Default: true.'),
  attachedValues: optional(boolean, '--file=x and -fx are understood. Default: true.'),
  doubleDash: optional(boolean, '-- ends the options. Default: true.'),
  globalOptions: optional(boolean, "Subcommands accept this command's options. Default: true."),
  singleDashLong: optional(boolean, 'Long options take one dash or two.'),
  optionsFirst: optional(boolean, 'Options end at the first operand.'),
  operandsFirst: optional(boolean, 'Operands come before the options.'),
  oldStyle: optional(boolean, 'A first word with no dash is a bundle of letters.'),
  bareLetters: optional(z.enum(['first', 'anywhere']), 'Where flags of one letter and no dash are written together.'),
  place: optional(place, 'Where the form adds an option that has no place of its own.'),
  shorthandAlone: optional(boolean, '-NUM works only with no other option and one operand.'),
  plusOptions: optional(boolean, 'A word that starts with + is an option or a command.'),
  passesOn: optional(boolean, 'The words after -- go to another program, which may read them as options.'),
  unknownAsOperand: optional(boolean, 'A word that is none of the listed options is an operand.'),
});

export const command = {
  name: text,
  aliases: optional(list(text), 'Other names of a subcommand.'),
  description: optional(line, 'One line.'),
  extends: optional(z.enum(['inferred']), 'Lay this file over the inferred spec.'),
  syntax: optional(syntax, 'How the tool reads its words.'),
  groups: optional(z.array(group), 'Rules for groups of options.'),
  options: optional(z.array(writtenOption), 'In the order that the form lists them.'),
  operands: optional(z.array(operand), 'In the order that the tool reads them.'),
  commands: optional(z.array(z.lazy(() => subcommand)), 'Subcommands: specs of this same shape.'),
  recipes: optional(z.array(recipe), 'Common tasks, the most useful first.'),
  fileList: optional(list(text), 'The words that make the tool read NUL-ended file names from stdin.'),
  danger: optional(danger, 'What any run destroys. The form asks first.'),
  hidden: optional(boolean, 'A subcommand that is not listed.'),
};

const subcommand: z.ZodMiniType<Spec> = z.strictObject(command);

const version = number.check(
  z.refine((format) => format === SPEC_FORMAT, {
    error: ({input}) => `this optui reads format ${SPEC_FORMAT}, not ${input}. Upgrade optui.`,
  }),
);

export const specSchema = z.strictObject({
  $schema: optional(text, 'For editors.'),
  version: optional(version, `The format of this file: ${SPEC_FORMAT}.`),
  ...command,
});
