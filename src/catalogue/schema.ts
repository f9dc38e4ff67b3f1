import * as z from 'zod/mini';
import {boolean, converted, danger, list, number, optional, pattern as regex, text} from '../document/fields.ts';
import {asking, field} from '../spec/schema.ts';
import {MENU_FORMAT} from './model.ts';

const variable = converted(
  (value) => ({value}),
  z.strictObject({
    value: optional(text, 'Text, which may use other variables.'),
    env: optional(text, 'The name of an environment variable.'),
    file: optional(text, 'A file to read.'),
    command: optional(text, 'A sh command that prints the value.'),
    match: optional(regex, 'A regular expression. The value is its first group.'),
    default: optional(text, 'Used where the source fails or gives nothing.'),
    secret: optional(boolean, 'Masked on screen, and never stored.'),
  }),
);

const variables = z.record(z.string(), variable);

// A question checks its answer as a spec's operand does.
const {type, choices, choicesFrom, open, listOf, extensions, output, min, max, pattern, patternHelp} = field;

const question = converted(
  (prompt) => ({prompt}),
  z.strictObject({
    ...asking,
    type,
    choices,
    choicesFrom,
    open,
    list: field.list,
    listOf,
    in: optional(text, 'The folder to look in.'),
    contains: optional(text, "Part of a file's name. A single match is taken at once."),
    extensions,
    output,
    min,
    max,
    pattern,
    patternHelp,
  }),
);

const action = {
  run: optional(text, 'A command. No shell reads it.'),
  shell: optional(text, 'A pipeline or script for sh.'),
  form: optional(text, "A command that prefills its tool's form."),
  cd: optional(text, 'A folder to change to.'),
  needs: optional(list(text), 'Further tools and paths without which it cannot work.'),
};

const alternative = converted((run) => ({run}), z.strictObject(action));

const step = converted(
  (run) => ({run}),
  z.strictObject({
    title: optional(text, 'Its row in the checklist. Default: the command.'),
    run: action.run,
    shell: action.shell,
    expect: optional(
      z.strictObject({
        status: optional(number, 'The exit status that it must have.'),
        match: optional(regex, 'A regular expression that a line of its output must match.'),
      }),
      'What makes the step pass.',
    ),
    hint: optional(text, 'Shown where it misses its expect.'),
  }),
);

const shortcut = z.strictObject({
  name: text,
  title: optional(text, 'One line. Default: the name.'),
  help: optional(text, 'When to use it, and how to read its output.'),
  key: optional(text, 'One character that runs it from the menu.'),
  group: optional(text, 'The heading that it is listed under.'),
  danger: optional(danger, 'What it destroys. The user is asked first.'),
  ...action,
  steps: optional(z.array(step), 'Commands that all run, in order, and end in a checklist.'),
  record: optional(boolean, 'Whether its output is recorded for a report. Default: true.'),
  alternatives: optional(list(alternative), 'Tried in order where a tool is missing.'),
  ask: optional(z.record(z.string(), question), 'How to ask for each {name}.'),
  variables: optional(variables, "Its own variables, which hide the menu's."),
});

export const menuSchema = z.strictObject({
  $schema: optional(text, 'For editors.'),
  version: optional(number, `The format of this file: ${MENU_FORMAT}.`),
  title: optional(text, "The menu's heading. Default: the file's name."),
  variables: optional(variables, 'Values that shortcuts use as {name}.'),
  hosts: optional(z.record(z.string(), list(text)), 'Groups of ssh destinations, for --host and the host picker.'),
  shortcuts: z.optional(z.array(shortcut)),
});

export type WrittenMenu = z.output<typeof menuSchema>;
export type WrittenShortcut = z.output<typeof shortcut>;
export type WrittenAction = z.output<typeof alternative>;
export type WrittenQuestion = z.output<typeof question>;
export type WrittenVariable = z.output<typeof variable>;
