import {basename} from 'node:path';
import type {Invocation, Word} from '../command/draft.ts';
import {levelsOf} from '../command/levels.ts';
import {parseWords} from '../command/parse.ts';
import {withRepeatableOperand} from '../command/slots.ts';
import {applyFacts} from '../spec/apply-facts.ts';
import {factsOf} from '../spec/facts.ts';
import type {Spec} from '../spec/model.ts';
import {overlay} from '../spec/overlay.ts';
import {replaceCommand} from '../spec/subcommand.ts';
import {builtJson} from '../system/built.ts';
import type {Found} from './inferred.ts';
import type {LookupUser} from './user.ts';
import type {Written} from './written.ts';

/** A tool's spec, read level by level as its subcommands are entered. */
export class SpecSource {
  /** Where the innermost level that was read came from. */
  origin = '';
  notice: string | undefined;
  readonly #user: LookupUser;
  readonly #tool: string;
  readonly #executable: string | undefined;
  readonly #delivers: boolean;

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
  async withWords(invocation: Invocation, words: readonly (Word | string)[]): Promise<Invocation> {
    const parsed = {...invocation, draft: parseWords(invocation.spec, words)};
    const completed = await this.complete(parsed);
    return completed === parsed ? parsed : this.withWords(completed, words);
  }

  /** Reads the outermost subcommand of the draft that is still a stub. */
  async complete(invocation: Invocation): Promise<Invocation> {
    const stub = levelsOf(invocation.spec, invocation.draft).find(({spec}) => spec.extends);
    if (!stub) return invocation;
    const names = stub.chain.slice(1).map(({name}) => name);
    const {spec, origin} = await this.#infer(names);
    this.origin = origin;
    return {...invocation, spec: replaceCommand(invocation.spec, names, overlay(stub.spec, spec))};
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
