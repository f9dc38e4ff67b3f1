import {quoteWord} from '../shell/quote.ts';
import {wordsOfName} from '../spec/blank.ts';
import {listsOf, variableOf} from '../spec/field.ts';
import type {ListName} from '../spec/kinds/kind.ts';
import type {Choice, Field} from '../spec/model.ts';
import type {Target} from '../target/target.ts';
import {completionRequest, parseCandidates} from './cobra.ts';
import {LISTS} from './lists/all.ts';
import {ListReader, type Query} from './lists/list.ts';
import {outputOf, parseChoices, type Table, toChoices} from './output.ts';

/** What else is set in the command. Secrets are left out. */
export interface OtherValues {
  /** By flag, by a value's or an operand's name, or by a question's. A switch has no values. */
  named: ReadonlyMap<string, readonly string[]>;
  /** The folder that the tool changes to, as after `git -C`. */
  folder?: string;
}

/** Values that take a look at the machine. */
export interface LiveList {
  title: string;
  /** Matches what may stand before a value in the same word. */
  prefix?: RegExp;
  /** Rejects with a UserError that says why there are none. */
  load(signal?: AbortSignal): Promise<Choice[]>;
}

/** A script that prints choices. */
export interface ChoicesCommand {
  script: string;
  shell: string;
  /** The script as messages show it. */
  shown: string;
  /** The script holds a secret, so its complaints may too. */
  secret?: boolean;
  table?: Table;
  /** What it prints counts even where it fails. */
  anyStatus?: boolean;
}

/** Long enough to close an editor and open it again, and short enough for a list of processes. */
const FRESH_MS = 15_000;

/** The live values of one form or one run of a shortcut. */
export class LiveValues {
  readonly #cache = new Map<string, {choices: Choice[]; time: number}>();

  constructor(private readonly target: Target) {}

  /** Nothing is read until a list is loaded. */
  listsFor(field: Field, others: OtherValues): LiveList[] {
    const lists = listsOf(field).map((name) => this.#machineList(name, field, others));
    const {choicesFrom, completer} = field;
    if (completer) lists.unshift(this.#completions(completionRequest(completer, others.named)));
    if (choicesFrom === undefined) return lists;
    const command = {script: exportsFor(choicesFrom, others) + choicesFrom, shell: '/bin/sh', shown: choicesFrom};
    return [{title: 'Suggestions', load: (signal) => this.choicesFrom(command, signal)}, ...lists];
  }

  choicesFrom(command: ChoicesCommand, signal?: AbortSignal): Promise<Choice[]> {
    const {shell, script, shown, secret, table, anyStatus} = command;
    return this.#cached(command, signal, async () => {
      const captured = await this.target.run([shell, '-c', script], signal);
      const counts = anyStatus && captured.status !== undefined && captured.stdout.trim() !== '';
      return parseChoices(counts ? captured.stdout : outputOf(captured, shown, secret), table);
    });
  }

  #completions(request: string[]): LiveList {
    const load = (signal?: AbortSignal) =>
      this.#cached(request, signal, async () => {
        const output = outputOf(await this.target.run(request, signal), request.slice(0, 2).join(' '));
        // Before an operand, cobra also suggests the required flags that are not set.
        return toChoices((parseCandidates(output) ?? []).filter(([word]) => !/^--?[A-Za-z]/.test(word)));
      });
    return {title: 'Suggestions', load};
  }

  #machineList(name: ListName, {listOf}: Field, {named, folder}: OtherValues): LiveList {
    const {title, prefix, subjectWords = [], switches = [], read} = LISTS[name];
    const subject = listOf ?? [...named.keys()].find((key) => subjectWords.includes(wordsOfName(key).at(-1) ?? ''));
    const query: Query = {
      subject: subject === undefined ? undefined : named.get(subject)?.at(-1),
      folder,
      switches: switches.filter((flag) => named.has(flag)),
    };
    const load = (signal?: AbortSignal) =>
      this.#cached([name, query], signal, async () =>
        toChoices(await read(new ListReader(this.target, signal), query)),
      );
    return {title, prefix, load};
  }

  async #cached(source: object, signal: AbortSignal | undefined, read: () => Promise<Choice[]>): Promise<Choice[]> {
    const key = JSON.stringify(source);
    const known = this.#cache.get(key);
    if (known && Date.now() - known.time < FRESH_MS) return known.choices;
    const choices = await read();
    // A list that was cancelled may be only a part.
    if (!signal?.aborted) this.#cache.set(key, {choices, time: Date.now()});
    return choices;
  }
}

/**
 * Gives a spec's script the values that it mentions: `$optui_file` is that of `--file`, with a line for each of several.
 * The script's own text is never changed, so its braces keep their meaning and no value can become code.
 */
function exportsFor(script: string, {named}: OtherValues): string {
  const mentioned = new Set(script.match(/\boptui_\w+/g));
  const exports = [...named].map(([name, values]) => {
    const variable = variableOf(name);
    const text = values.length > 0 ? values.join('\n') : '1';
    return mentioned.has(variable) ? `export ${variable}=${quoteWord(text, 'sh')}; ` : '';
  });
  return exports.join('');
}
