import {basename} from 'node:path';
import {type Command, type Draft, fieldOf, type Word} from '../command/draft.ts';
import {levelsOf} from '../command/levels.ts';
import {parseWords} from '../command/parse.ts';
import {withRepeatableOperand} from '../command/slots.ts';
import {applyFacts} from '../spec/apply-facts.ts';
import {factsOf} from '../spec/facts.ts';
import type {Spec} from '../spec/model.ts';
import {overlay} from '../spec/overlay.ts';
import {replaceCommand} from '../spec/subcommand.ts';
import {builtJson} from '../system/built.ts';
import {isFault} from '../system/error.ts';
import type {Found} from './inferred.ts';
import {findProgram, type LookupUser} from './user.ts';
import {type Written, writtenSpec} from './written.ts';

/** Each command inside another costs a look-up, so `env env env ...` has to end somewhere. */
const MOST_NESTED = 8;

/** A tool's spec, read level by level as its subcommands are entered, and the specs of the commands that it runs. */
export class SpecSource {
  /** Where the innermost level that was read came from. */
  origin = '';
  notice: string | undefined;
  readonly #user: LookupUser;
  readonly #tool: string;
  readonly #executable: string | undefined;
  readonly #delivers: boolean;
  /** How many commands this one is inside. */
  #depth = 0;

  /** `delivers` is set under `--each` and `--feed`, which need an operand that repeats. */
  constructor(user: LookupUser, tool: string, executable: string | undefined, delivers = false) {
    this.#delivers = delivers;
    this.#user = user;
    this.#tool = tool;
    this.#executable = executable;
  }

  async root(written: Written | undefined): Promise<Spec> {
    const base = written && !written.spec.extends ? undefined : ((await this.#bundled()) ?? (await this.#infer([])));
    this.origin = [written?.origin, base?.origin].filter(Boolean).join(', ');
    this.notice = written ? undefined : base?.notice;
    const spec = written && base ? overlay(written.spec, base.spec) : ((written ?? base) as Written).spec;
    return 'POSIXLY_CORRECT' in process.env ? stoppingEarly(spec) : spec;
  }

  /** Words after a subcommand mean nothing until its spec is there, so they are read again each time. */
  async withWords<Read extends Command>(command: Read, words: readonly (Word | string)[]): Promise<Read> {
    const parsed = {...command, draft: parseWords(command.spec, words, this.#depth > 0)};
    const filled = await this.#withSubcommand(parsed);
    return filled === parsed ? this.#withInnerCommands(parsed) : this.withWords(filled, words);
  }

  /** Reads the specs that an edit calls for: of a subcommand that was entered, or of a command that was filled in. */
  async complete<Read extends Command>(command: Read): Promise<Read> {
    return this.#withInnerCommands(await this.#withSubcommand(command));
  }

  async #withInnerCommands<Read extends Command>(command: Read): Promise<Read> {
    let draft: Draft = command.draft;
    if (!draft.some((item) => fieldOf(item)?.runs)) return command;
    const {unreadCommands} = await import('../command/inner.ts');
    for (const item of draft.filter(({inner}) => inner)) {
      const inner = item.inner && (await (await this.#sourceOf(item.inner.tool.text)).complete(item.inner));
      draft = draft.with(draft.indexOf(item), {...item, inner});
    }
    for (const {tool, args, nest} of this.#depth < MOST_NESTED ? unreadCommands(draft) : []) {
      const source = await this.#sourceOf(tool.text);
      const spec = await source.#innerSpec();
      const inner = spec && (await source.withWords({spec, draft: []}, args));
      if (inner) draft = nest(draft, inner.spec, inner.draft);
    }
    return {...command, draft};
  }

  /** `--from` is about the tool alone, and a line that works must not stop for a question about another program. */
  async #sourceOf(tool: string): Promise<SpecSource> {
    const user = {...this.#user, from: undefined, askToRunHelp: async () => undefined};
    const source = new SpecSource(user, tool, await findProgram(user, tool), this.#delivers);
    source.#depth = this.#depth + 1;
    return source;
  }

  /** Undefined where nothing is known of the program, or its spec file is broken. */
  async #innerSpec(): Promise<Spec | undefined> {
    try {
      const written = await writtenSpec(this.#user, {}, this.#tool, this.#executable);
      const spec = await this.root(written);
      return written || this.#executable || spec.options?.length ? spec : undefined;
    } catch (error) {
      if (isFault(error)) return undefined;
      throw error;
    }
  }

  /** Reads the outermost subcommand of the draft that is still a stub. */
  async #withSubcommand<Read extends Command>(command: Read): Promise<Read> {
    const stub = levelsOf(command.spec, command.draft).find(({spec}) => spec.extends);
    if (!stub) return command;
    const names = stub.chain.slice(1).map(({name}) => name);
    const {spec, origin} = await this.#infer(names);
    this.origin = origin;
    return {...command, spec: replaceCommand(command.spec, names, overlay(stub.spec, spec))};
  }

  async #bundled(): Promise<Found | undefined> {
    if (this.#user.from) return undefined;
    const name = basename(this.#tool);
    const bundled = builtJson<Spec>(`specs/${name}.json`);
    if (!bundled) return undefined;
    const {fitSpec} = await import('../infer/fit.ts');
    const spec = this.#executable ? await fitSpec(bundled, this.#executable) : bundled;
    return spec && {spec: applyFacts(spec, factsOf(name)), origin: 'bundled spec'};
  }

  async #infer(subcommands: string[]): Promise<Found> {
    const {inferredSpec} = await import('./inferred.ts');
    const learned = await inferredSpec(this.#user, this.#executable, [this.#tool, ...subcommands]);
    return this.#delivers ? {...learned, spec: withRepeatableOperand(learned.spec)} : learned;
  }
}

/** Under POSIXLY_CORRECT, getopt reads no options after the first operand. */
function stoppingEarly(spec: Spec): Spec {
  if (spec.syntax?.operandsFirst) return spec;
  return {...spec, syntax: {...spec.syntax, optionsFirst: true}, commands: spec.commands?.map(stoppingEarly)};
}
