import {choiceValue, fieldProblem, MASK, pathType} from '../../spec/field.ts';
import {UserError} from '../../system/error.ts';
import type {Ask, Question, Template} from '../model.ts';
import {literalOf} from '../template.ts';
import {listChoices} from './choices.ts';
import {Unfound} from './files.ts';
import {absolute, asOperand, isWholePath, type Put, pathsFor, pathsWith, pickedPath} from './paths.ts';
import type {Found, Resolver} from './resolver.ts';
import type {Value} from './value.ts';

/** Finds one question's answer: given beforehand, found without asking, asked for, or its default. */
export class Asking {
  readonly #question: Question;
  /** The secrets that its folder, part of a name or default are made of. */
  readonly #secrets: string[] = [];
  #origin = 'the only match';

  constructor(
    name: string,
    private readonly ask: Ask,
    private readonly resolver: Resolver,
  ) {
    const {
      choicesFrom,
      contains,
      in: folder,
      default: fallback,
      table,
      takeSingle,
      separator,
      allowDash,
      ...field
    } = ask;
    this.#question = {...field, name, prompt: ask.prompt ?? name};
  }

  async answer(): Promise<Found> {
    const answers = await this.#obtain().catch((error) => {
      throw error instanceof Unfound ? this.#fault(error.message) : error;
    });
    const problem = problemOf(answers, this.#question);
    if (problem) throw this.#fault(problem);
    return {...this.#toValue(answers), origin: this.#origin, answers};
  }

  async #obtain(): Promise<string[]> {
    const {ask, resolver} = this;
    const question = this.#question;
    const given = resolver.given(question.name);
    // A whole path needs no folder, and free text no suggestions, so their variables are not worked out.
    const folder = given?.every(isWholePath) ? undefined : await this.#fill(ask.in);
    if (folder !== undefined) question.in = absolute(folder);
    if (ask.choicesFrom && !(given && ask.open)) Object.assign(question, await listChoices(question, ask, resolver));
    if (given) return this.#take(given, 'the command line');

    const part = await this.#fill(ask.contains);
    if (part) return pathsWith(part, question, this.#put);
    if (ask.takeSingle && question.choices?.length === 1) return question.choices.map(choiceValue);
    const fallback = await this.#fill(ask.default);
    if (fallback !== undefined && !this.#secrets.includes(fallback)) question.default = fallback;
    const answers = resolver.context.ask || (fallback === undefined && !ask.optional) ? await this.#put(question) : [];
    return answers.length > 0 || fallback === undefined ? answers : this.#take([fallback], 'its default');
  }

  async #take(texts: string[], origin: string): Promise<string[]> {
    this.#origin = origin;
    if (this.ask.optional && texts.join('') === '') return [];
    if (!pathType(this.#question)) return texts;
    const paths: string[][] = [];
    for (const text of texts) paths.push(await pathsFor(text, this.#question, this.#put));
    return paths.flat();
  }

  readonly #put: Put = async (question, detail = '') => {
    const {context, scope} = this.resolver;
    const {name, prompt} = question;
    this.#origin = 'the answer';
    if (!context.ask) {
      const what = prompt === name ? name : `${name} (${prompt})`;
      throw new UserError(this.#masked(`@${scope.shortcut.name} needs ${what}. Give it as ${name}=VALUE.${detail}`));
    }
    const located = (texts: string[]) => (pathType(question) ? texts.map((text) => pickedPath(text, question)) : texts);
    const preview = (texts: string[]) => {
      const meant = located(texts.length === 0 && question.default !== undefined ? [question.default] : texts);
      return this.resolver.preview(name, meant.length > 0 || question.optional ? this.#toValue(meant) : undefined);
    };
    const refusal = (texts: string[]) => this.resolver.refusal(name, this.#toValue(located(texts)));
    return located(await context.ask(question, preview, refusal));
  };

  async #fill(template: Template | undefined): Promise<string | undefined> {
    const value = template && (await this.resolver.fill(template));
    if (value?.secret) this.#secrets.push(...value.texts);
    return value?.texts[0];
  }

  #toValue(answers: string[]): Value {
    const {choices = [], default: fallback, separator, type, allowDash} = this.ask;
    const texts = pathType({type}) ? answers.map(asOperand) : answers;
    const written = [...choices.map(choiceValue), fallback && literalOf(fallback)];
    return {
      texts: separator === undefined || texts.length === 0 ? texts : [texts.join(separator)],
      authored: texts.every((text) => written.includes(text)),
      secret: type === 'secret' || this.#secrets.length > 0,
      allowDash,
    };
  }

  #fault(message: string): UserError {
    return new UserError(this.#masked(`${this.#question.name} in @${this.resolver.scope.shortcut.name}: ${message}`));
  }

  #masked(message: string): string {
    return this.#secrets.reduce((text, secret) => (secret ? text.replaceAll(secret, MASK) : text), message);
  }
}

function problemOf(answers: string[], question: Question): string | undefined {
  if (answers.length === 0 && !question.optional) return 'it needs a value.';
  if (answers.length > 1 && !question.repeat) return `it takes one value, not ${answers.length}.`;
  if (pathType(question) && answers.includes('')) return 'a path cannot be empty.';
  return answers.map((text) => fieldProblem(question, text)).find(Boolean);
}
