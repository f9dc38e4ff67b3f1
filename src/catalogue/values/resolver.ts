import {showBlanks} from '../../command/blanks.ts';
import {fieldProblem} from '../../spec/field.ts';
import {UserError} from '../../system/error.ts';
import {visible} from '../../text/visible.ts';
import {type ChoicesCommand, LiveValues} from '../../values/live.ts';
import {checkScript} from '../guard/check.ts';
import type {Question, Template, Variable} from '../model.ts';
import {definitionOf, type Scope} from '../scope.ts';
import {fillScript} from '../script/fill.ts';
import {scanScript} from '../script/scan.ts';
import {HOME, namesIn, own} from '../template.ts';
import {knownValues} from './known.ts';
import {AnswerFinder} from './question.ts';
import {type Found, type LinePreview, type Refusal, type Resolution, type Sources, WentBack} from './resolution.ts';
import {combine, type LookUp, shownTexts, type Value} from './value.ts';
import {variableValue} from './variable.ts';

/** What the command would be, while some of its values are still open. */
interface Trial {
  shownLine(lookUp: LookUp): string;
  refusal(name: string, lookUp: LookUp): string | undefined;
}

/** Works out the names of one run: each once, and only when it is needed. */
export class Resolver implements Resolution {
  readonly live: LiveValues;
  #values = new Map<string, Found>();
  /** The questions that were answered on the screen, each with the values that were known before it. */
  readonly #asked: {name: string; before: Map<string, Found>}[] = [];
  readonly #lastAnswers = new Map<string, string[]>();

  constructor(
    readonly scope: Scope,
    readonly sources: Sources,
    private readonly trial: Trial,
  ) {
    this.live = new LiveValues(sources.target);
  }

  readonly lookUp: LookUp = (name) => this.#values.get(name) ?? {texts: []};

  /** All the names of an action. Going back forgets what came after the earlier answer, as it may depend on it. */
  async resolveAction(templates: Template[]): Promise<void> {
    for (;;) {
      try {
        return await this.resolveAll(...templates);
      } catch (error) {
        const earlier = error instanceof WentBack && this.#asked.pop();
        if (!earlier) throw error;
        this.#values = earlier.before;
      }
    }
  }

  /** In the order of use, one after the other, since each may be a question. */
  async resolveAll(...templates: (Template | undefined)[]): Promise<void> {
    for (const name of namesIn(...templates)) {
      if (this.#values.has(name)) continue;
      const {variable, ask} = definitionOf(name, this.scope);
      const found = variable
        ? await this.#variable(name, variable)
        : await new AnswerFinder(name, ask, this, await this.sources.target.environment()).find();
      this.#values.set(name, found);
      const shown = shownTexts(found).map((text) => `"${text}"`);
      if (name === HOME.name) continue;
      this.sources.trace?.(visible(`${name} = ${shown.join(' ') || 'nothing'}, from ${found.origin}`));
    }
  }

  async fill(template: Template) {
    await this.resolveAll(template);
    return combine(template, this.lookUp);
  }

  command(template: Template): ChoicesCommand {
    const {lookUp} = this;
    const script = scanScript(template);
    checkScript(script, lookUp);
    return {
      shell: this.scope.shortcut.interpreter ?? 'sh',
      script: fillScript(script, (name) => lookUp(name).texts),
      shown: fillScript(script, (name) => shownTexts(lookUp(name))),
      secret: namesIn(template).some((name) => lookUp(name).secret),
    };
  }

  async waitFor<Result>(command: string, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const waiting = new AbortController();
    const running = work(waiting.signal);
    return (this.sources.during?.(command, running) ?? running).finally(() => waiting.abort());
  }

  given(name: string): string[] | undefined {
    return own(this.sources.given, name);
  }

  async ask(question: Question, preview: LinePreview, refusal: Refusal): Promise<string[]> {
    const {name, listOf} = question;
    if (listOf !== undefined) await this.resolveAll([{name: listOf}]);
    // A repeated question is asked again for each given value that matches several files.
    if (this.#asked.at(-1)?.name === name) this.#asked.pop();
    const named = new Map([...this.#values].flatMap(([each, {texts, secret}]) => (secret ? [] : [[each, texts]])));
    const live = this.live.listsFor(question, {named});
    // An earlier answer may no longer suit, where the choices depend on one that has changed.
    const previous = (this.#lastAnswers.get(name) ?? []).filter((text) => !fieldProblem(question, text));
    const asked = {...question, live, previous, isFirst: this.#asked.length === 0};
    const answer = (await this.sources.ask?.(asked, preview, refusal)) ?? [];
    this.#asked.push({name, before: new Map(this.#values)});
    this.#lastAnswers.set(name, answer);
    return answer;
  }

  preview(name: string, tentative: Value | undefined): string {
    return showBlanks(this.trial.shownLine(this.#knownWith(name, tentative)));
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

  /** The values that the user was asked for. */
  askedValues(): [string, Found][] {
    return [...this.#values].filter(([, {portable}]) => portable);
  }

  /** The masked line with only these values, and what follows from them alone. */
  lineWith(values: Map<string, Value>): string {
    return showBlanks(this.trial.shownLine(knownValues(values, this.scope)));
  }

  secretTexts(): string[] {
    return [...this.#values.values()].flatMap(({texts, secret}) => (secret ? texts : []));
  }

  #knownWith(name: string, tentative: Value | undefined): LookUp {
    const settled = new Map<string, Value>(this.#values);
    if (tentative) settled.set(name, tentative);
    return knownValues(settled, this.scope, this.sources.target.instant);
  }

  async #variable(name: string, variable: Variable): Promise<Found> {
    const texts = this.given(name);
    if (!texts) return variableValue(name, variable, this);
    if (texts.length !== 1) throw new UserError(`The variable ${name} takes one value, not ${texts.length}.`);
    return {texts, answers: texts, secret: variable.secret, origin: 'the command line'};
  }
}
