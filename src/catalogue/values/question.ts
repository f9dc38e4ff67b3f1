import {choiceValue, fieldProblem, isOpen, MASK, pathType} from '../../spec/field.ts';
import {isFault, UserError} from '../../system/error.ts';
import type {Environment} from '../../target/target.ts';
import {visible} from '../../text/visible.ts';
import type {Ask, Question, Template} from '../model.ts';
import {literalOf} from '../template.ts';
import {asOperand, isWholePath, NoSuchFile, PathFinder, type Prompt, withinFolder} from './paths.ts';
import type {Found, Resolution} from './resolution.ts';
import type {Value} from './value.ts';

/** Finds one question's answer: given beforehand, found without asking, asked for, or its default. */
export class AnswerFinder {
  readonly #question: Question;
  readonly #paths: PathFinder;
  /** The secrets that its folder, part of a name or default are made of. */
  readonly #secrets: string[] = [];
  #origin = 'the only match';

  constructor(
    name: string,
    private readonly ask: Ask,
    private readonly resolver: Resolution,
    environment: Environment,
  ) {
    const {
      choicesFrom,
      contains,
      in: folder,
      default: fallback,
      table,
      takeSingle,
      anyStatus,
      pastesDefaults,
      separator,
      allowDash,
      ...field
    } = ask;
    this.#question = {...field, name, prompt: ask.prompt ?? name};
    this.#paths = new PathFinder(resolver.sources.target, environment, this.#prompt);
  }

  async find(): Promise<Found> {
    const answers = await this.#obtain().catch((error) => {
      throw error instanceof NoSuchFile ? this.#fault(error.message) : error;
    });
    const problem = problemOf(answers, this.#question);
    if (problem) throw this.#fault(problem);
    const isPicked = this.#origin === 'the answer' && this.#isChoice(answers);
    const value = this.#toValue(answers, isPicked || this.#origin === 'its default');
    const portable =
      this.#origin === 'the answer' ? answers.map((text) => withinFolder(text, this.#question)) : undefined;
    // Given again, shell source would be taken as data.
    return {...value, origin: this.#origin, portable, answers: value.isSource ? undefined : answers};
  }

  async #obtain(): Promise<string[]> {
    const {ask, resolver} = this;
    const question = this.#question;
    const given = resolver.given(question.name);
    // A whole path needs no folder, and free text no suggestions, so their variables are not worked out.
    const folder = given?.every(isWholePath) ? undefined : await this.#fill(ask.in);
    if (folder !== undefined) question.in = this.#paths.absolute(folder);
    if (ask.choicesFrom && !(given && isOpen(question))) await this.#listChoices(ask.choicesFrom);
    if (given) return this.#take(given, 'the command line');

    const part = await this.#fill(ask.contains);
    if (part) return this.#paths.withPart(part, question);
    if (ask.takeSingle && question.choices?.length === 1) return question.choices.map(choiceValue);
    const fallback = await this.#fill(ask.default);
    if (fallback !== undefined && !this.#secrets.includes(fallback)) question.default = fallback;
    const asks = resolver.sources.ask || (fallback === undefined && !ask.optional);
    const answers = asks ? await this.#prompt(question) : [];
    return answers.length > 0 || fallback === undefined ? answers : this.#take([fallback], 'its default');
  }

  /** Where any text will do, a command that fails costs only the suggestions. */
  async #listChoices(template: Template): Promise<void> {
    const {ask, resolver} = this;
    const {trace} = resolver.sources;
    const {name} = this.#question;
    await resolver.resolveAll(template);
    try {
      const command = {...resolver.command(template), table: ask.table, anyStatus: ask.anyStatus};
      const listed = await resolver.waitFor(command.shown, (signal) => resolver.live.choicesFrom(command, signal));
      const choices = [...(ask.choices ?? []), ...listed];
      if (choices.length === 0) throw new UserError(`\`${command.shown}\` lists none.`);
      trace?.(visible(`${name} has ${choices.length} to choose from, listed by \`${command.shown}\``));
      this.#question.choices = choices;
    } catch (error) {
      if (!isFault(error)) throw error;
      if (!isOpen(this.#question)) {
        throw new UserError(`Cannot list the choices for ${name} of ${resolver.scope.menu.file}: ${error.message}`);
      }
      trace?.(visible(`${name} has no suggestions: ${error.message}`));
      this.#question.help = [ask.help, `No suggestions: ${error.message}`].filter(Boolean).join('\n');
    }
  }

  async #take(texts: string[], origin: string): Promise<string[]> {
    this.#origin = origin;
    if (this.ask.optional && texts.join('') === '') return [];
    if (!pathType(this.#question)) return texts;
    const paths: string[][] = [];
    for (const text of texts) paths.push(await this.#paths.given(text, this.#question));
    return paths.flat();
  }

  readonly #prompt: Prompt = async (question, detail = '') => {
    const {sources, scope} = this.resolver;
    const {name, prompt} = question;
    this.#origin = 'the answer';
    if (!sources.ask) {
      const what = prompt === name ? name : `${name} (${prompt})`;
      throw new UserError(this.#masked(`@${scope.shortcut.name} needs ${what}. Give it as ${name}=VALUE.${detail}`));
    }
    const located = (texts: string[]) => this.#paths.whileTyped(texts, question);
    const preview = (texts: string[]) => {
      const meant = located(texts.length === 0 && question.default !== undefined ? [question.default] : texts);
      const value = this.#toValue(meant, texts.length === 0 || this.#isChoice(texts));
      return this.resolver.preview(name, meant.length > 0 || question.optional ? value : undefined);
    };
    const refusal = (texts: string[]) => this.resolver.refusal(name, this.#toValue(located(texts)));
    return this.#paths.answered(await this.resolver.ask(question, preview, refusal), question);
  };

  async #fill(template: Template | undefined): Promise<string | undefined> {
    const value = template && (await this.resolver.fill(template));
    if (value?.secret) this.#secrets.push(...value.texts);
    return value?.texts[0];
  }

  #isChoice(texts: string[]): boolean {
    return texts.every((text) => this.ask.choices?.includes(text));
  }

  /** `isOffered`: the user took the default or picked a choice, and did not give the text themselves. */
  #toValue(answers: string[], isOffered = false): Value {
    const {choices = [], default: fallback, separator, type, allowDash, pastesDefaults} = this.ask;
    const texts = pathType({type}) ? answers.map(asOperand) : answers;
    const written = [...choices.map(choiceValue), fallback && literalOf(fallback)];
    return {
      texts: separator === undefined || texts.length === 0 ? texts : [texts.join(separator)],
      authored: texts.every((text) => written.includes(text)),
      secret: type === 'secret' || this.#secrets.length > 0,
      isSource: pastesDefaults && isOffered && needsShell(texts.join(''), type === 'secret'),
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

/** Pasted text is shown, so a secret is pasted only where it says where to find one, as `$TOKEN` does. */
const needsShell = (text: string, isSecret: boolean) => (isSecret ? /^"?[$`]/ : /[^\w./:,@%+=-]/).test(text);

function problemOf(answers: string[], question: Question): string | undefined {
  if (answers.length === 0 && !question.optional) return 'it needs a value.';
  if (answers.length > 1 && !question.repeat) return `it takes one value, not ${answers.length}.`;
  if (pathType(question) && answers.includes('')) return 'a path cannot be empty.';
  return answers.map((text) => fieldProblem(question, text)).find(Boolean);
}
