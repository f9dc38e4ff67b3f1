import {parse, TomlError} from 'smol-toml';
import {tomlWithoutPasteMarks} from '../../document/pasted.ts';
import {UserError} from '../../system/error.ts';
import type {Ask, Menu} from '../model.ts';
import {splitTemplate} from '../template.ts';
import {questionName} from './cheat-command.ts';
import {Importer} from './imported.ts';

/** pet takes any text between < and > that does not end in a space. A name over several lines is a here-document. */
const PARAMETER = /<(?!>)([^<>=\n]*)(?:=([^<>]*))?(?<!\s)>/g;

const FIELDS = ['description', 'command', 'tag', 'output'];

/** pet's snippet file. */
export function readPet(text: string, menu: Menu): void {
  const importer = new Importer(menu);
  const {snippets, ...others} = lowerKeys(parseToml(text, menu.file));
  if (!Array.isArray(snippets)) {
    if (snippets === undefined && Object.keys(others).length === 0) return;
    throw new UserError(`${menu.file}:1:1: expected pet's [[snippets]], each with a description and a command.`);
  }
  for (const [index, written] of snippets.entries()) {
    const fields = lowerKeys(written);
    const {description, command, tag, output} = fields;
    const title = String(description || command || `Snippet ${index + 1}`).trim();
    for (const field of Object.keys(fields).filter((name) => !FIELDS.includes(name))) {
      importer.warn(menu.file, `the field "${field}" of "${title}" is not carried over.`);
    }
    importer.add(menu.file, title, () => {
      if (typeof command !== 'string' || command.trim() === '') throw new UserError('it has no command.');
      const group = [tag ?? []].flat().join(', ') || undefined;
      const parsed = parseCommand(command.trim());
      return {...parsed, group, help: output ? `Sample output:\n${output}` : undefined};
    });
  }
}

function parseToml(text: string, file: string): unknown {
  try {
    return parse(tomlWithoutPasteMarks(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n', 1).join().replace('Invalid TOML document: ', '');
    throw new UserError(`${file}:${error.line}:${error.column}: ${reason}.`);
  }
}

/** pet reads its fields in any case, and has written some with capitals. */
function lowerKeys(fields: unknown): Record<string, unknown> {
  const entries = typeof fields === 'object' ? Object.entries(fields ?? {}) : [];
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
}

function parseCommand(text: string) {
  const asks = new Map<string, Ask>();
  const command = splitTemplate(text, PARAMETER, ([, prompt = '', defaults]) => {
    const name = questionName(prompt);
    if (defaults !== undefined || !asks.has(name)) asks.set(name, {prompt: prompt.trim() || name, ...toAsk(defaults)});
    return {name};
  });
  return {command, ask: Object.fromEntries(asks)};
}

/** `<name=one>` has a default, and `<name=|_one_||_two_|>` suggestions of which the first is the default. */
function toAsk(defaults: string | undefined): Ask {
  if (defaults === undefined) return {};
  if (defaults === '') return {optional: true};
  const choices = Array.from(defaults.matchAll(/\|_(.*?)_\|/g), ([, choice = '']) => choice);
  if (choices.length === 0) return {default: [defaults], pastesDefaults: true};
  return {choices, open: true, default: choices.slice(0, 1), pastesDefaults: true};
}
