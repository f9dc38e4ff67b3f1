import {UserError} from '../../system/error.ts';
import {visible} from '../../text/visible.ts';
import type {Question, Template, Variable} from '../model.ts';
import {definitionOf, type Scope} from '../scope.ts';
import {HOME, namesIn, own} from '../template.ts';
import {knownValues, withPlaceholders} from './known.ts';
import {Asking} from './question.ts';
import {combine, type LookUp, shownTexts, type Value} from './value.ts';
import {workOut} from './variable.ts';

export type Refusal = (answer: string[]) => string | undefined;

/** What the command would be, while some of its values are still open. */
interface Trial {
  shownLine(lookUp: LookUp): string;
  refusal(name: string, lookUp: LookUp): string | undefined;
}

export interface Sources {
  /** From `NAME=VALUE` words. They answer questions, and take the place of variables. */
  given: Record<string, string[]>;
  /**
   * Throws to cancel. No values mean the default. For a tentative answer, `preview` gives the masked line, and
   * `refusal` the reason why the command cannot take it.
   */
  ask?: (question: Question, preview: (answer: string[]) => string, refusal: Refusal) => Promise<string[]>;
  /** Waits for a variable's or a question's command, which may be slow. */
  during?: <Result>(command: string, work: Promise<Result>) => Promise<Result>;
  /** Is told how each value came about. */
  trace?: (line: string) => void;
}

export interface Found extends Value {
  /** Words that fit after "from". */
  origin: string;
  /** What to give for the name to get this value again. */
  answers?: string[];
}

/** Works out the names of one run: each once, and only when it is needed. */
export class Resolver {
  readonly #values = new Map<string, Found>();

  constructor(
    readonly scope: Scope,
    readonly context: Sources,
    private readonly trial: Trial,
  ) {}

  /** For names that have been resolved. */
  readonly lookUp: LookUp = (name) => this.#values.get(name) ?? {texts: []};

  /** In the order of use, one after the other, since each may be a question. */
  async resolveAll(...templates: (Template | undefined)[]): Promise<void> {
    for (const name of namesIn(...templates)) {
      if (this.#values.has(name)) continue;
      const {variable, ask} = definitionOf(name, this.scope);
      const found = variable ? await this.#variable(name, variable) : await new Asking(name, ask, this).answer();
      this.#values.set(name, found);
      const shown = shownTexts(found).map((text) => `"${text}"`);
      if (name === HOME.name) continue;
      this.context.trace?.(visible(`${name} = ${shown.join(' ') || 'nothing'}, from ${found.origin}`));
    }
  }

  async fill(template: Template) {
    await this.resolveAll(template);
    return combine(template, this.lookUp);
  }

  given(name: string): string[] | undefined {
    return own(this.context.given, name);
  }

  /** Without a `tentative` value, the name stays open. */
  preview(name: string, tentative: Value | undefined): string {
    return withPlaceholders(this.trial.shownLine(this.#knownWith(name, tentative)));
  }

  refusal(name: string, tentative: Value): string | undefined {
    return this.trial.refusal(name, this.#knownWith(name, tentative));
  }

  /** What was given or answered, without the secrets. */
  answers(): Record<string, string[]> {
    return Object.fromEntries(
      [...this.#values].flatMap(([name, {answers, secret}]) => (answers && !secret ? [[name, answers]] : [])),
    );
  }

  #knownWith(name: string, tentative: Value | undefined): LookUp {
    const settled = new Map<string, Value>(this.#values);
    if (tentative) settled.set(name, tentative);
    return knownValues(settled, this.scope, true);
  }

  async #variable(name: string, variable: Variable): Promise<Found> {
    const texts = this.given(name);
    if (!texts) return workOut(name, variable, this);
    if (texts.length !== 1) throw new UserError(`The variable ${name} takes one value, not ${texts.length}.`);
    return {texts, answers: texts, secret: variable.secret, origin: 'the command line'};
  }
}
