import {secretParts} from '../command/secret-shapes.ts';
import {maskWords} from '../command/unread-commands.ts';
import type {Dialect} from '../shell/dialect.ts';
import {MASK} from '../spec/field.ts';
import {UserError} from '../system/error.ts';
import type {Environment} from '../target/target.ts';
import {didYouMean, listed} from '../text/suggest.ts';
import {chooseAction, inventoryOf, withInstalledInterpreter} from './availability.ts';
import {withDefaultsPasted} from './formats/action.ts';
import {checkCommand, checkScript, Refused} from './guard/check.ts';
import {shielded} from './guard/shield.ts';
import type {Action, Shortcut, StepCheck} from './model.ts';
import {type Rendering, render} from './render.ts';
import {namesUsed, type Scope, templatesOf} from './scope.ts';
import {scanScript} from './script/scan.ts';
import {HOME} from './template.ts';
import {absolute} from './values/paths.ts';
import type {Sources} from './values/resolution.ts';
import {Resolver} from './values/resolver.ts';
import {combine, type LookUp, shownTexts} from './values/value.ts';
import {asWords} from './words.ts';

export interface Context extends Sources {
  tail: string[];
  dialect: Dialect;
}

export type Prepared = {
  /** Pasted into the dialect's shell, it does the same. */
  line: string;
  /** The same with secrets masked. */
  shownLine: string;
  /** What to give to run it again. Secrets are left out. */
  answers: Record<string, string[]>;
  /** The secrets that the command holds. */
  secretTexts: string[];
} & (
  | {kind: 'run'; argv: string[]}
  | {kind: 'cd'; folder: string}
  | {kind: 'steps'; steps: (Rendering & {shownLine: string; step: StepCheck})[]}
  // `secrets` has each word of `argv` that holds one, and its masked form.
  | {kind: 'form'; argv: string[]; tail: string[]; secrets: Map<string, string>}
);

/** A shortcut's `chosen` action, before any of its values is worked out. Refuses a name or a tail that has no place. */
export function resolverOf(shortcut: Shortcut, chosen: Action, menu: Scope['menu'], context: Context) {
  checkGiven(Object.keys(context.given), shortcut, menu);
  const actionFor = (lookUp: LookUp) => (shortcut.snippet && withDefaultsPasted(shortcut.snippet, lookUp)) ?? chosen;
  const shown = (action: Action, lookUp: LookUp) =>
    render(action, shortcut, (name) => shownTexts(lookUp(name)), {...context, masked: true});
  const resolver = new Resolver({shortcut, menu}, context, {
    shownLine: (lookUp) => shown(actionFor(lookUp), shielded(actionFor(lookUp), lookUp)).line,
    refusal: (name, lookUp) => refusalOf(name, actionFor(lookUp), lookUp),
  });
  if (context.tail.length > 0) shown(chosen, resolver.lookUp);
  return {resolver, actionFor, shown};
}

/** Works out a shortcut's values, asking where it has to, and gives what to do. It does not do it. */
export async function prepareShortcut(written: Shortcut, menu: Scope['menu'], context: Context): Promise<Prepared> {
  const [has, environment] = await Promise.all([inventoryOf([written], context.target), context.target.environment()]);
  const shortcut = withInstalledInterpreter(written, has);
  const chosen = chooseAction(shortcut, has).action;
  const {resolver, actionFor, shown} = resolverOf(shortcut, chosen, menu, context);
  await resolver.resolveAction(templatesOf(chosen));

  const settled = actionFor(resolver.lookUp);
  // A pasted default may bring a `~`.
  await resolver.resolveAll(...templatesOf(settled));
  const lookUp = shielded(settled, resolver.lookUp);
  checkAction(settled, lookUp);
  const action = withAbsoluteFolder(settled, lookUp, environment);
  const filled = (each: Action) => render(each, shortcut, (name) => lookUp(name).texts, context);
  const {argv, line} = filled(action);
  const masked = shown(action, lookUp);
  const parts = action.kind === 'steps' ? action.steps.map((step) => step.action) : [action];
  const secretTexts = [...resolver.secretTexts(), ...parts.flatMap((part) => secretsByShape(filled(part).argv))];
  const common = {line, shownLine: masked.line, answers: withoutSecrets(resolver.answers(), secretTexts), secretTexts};
  if (action.kind === 'steps') {
    const steps = action.steps.map(({action: own, ...step}) => ({
      ...filled(own),
      shownLine: shown(own, lookUp).line,
      step,
    }));
    return {...common, kind: 'steps', steps};
  }
  if (action.kind === 'cd') return {...common, kind: 'cd', folder: argv[1] ?? ''};
  if (argv.length === context.tail.length) throw new UserError(`@${shortcut.name} has no command without a value.`);
  if (action.kind !== 'form') return {...common, kind: 'run', argv};
  const {tail} = context;
  const secrets = new Map(
    argv.map((word, index) => [word, masked.argv[index] ?? MASK] as const).filter(([word, shown]) => word !== shown),
  );
  return {...common, kind: 'form', argv: argv.slice(0, argv.length - tail.length), tail, secrets};
}

/** The jobs of a prepared command. */
export function jobsOf(prepared: Prepared, {record}: Pick<Shortcut, 'record'>) {
  const {line, shownLine, secretTexts: secrets} = prepared;
  if (prepared.kind === 'steps') return prepared.steps.map((step) => ({...step, secrets}));
  return [{argv: prepared.kind === 'cd' ? ['cd', prepared.folder] : prepared.argv, line, shownLine, secrets, record}];
}

function secretsByShape(argv: string[]): string[] {
  return maskWords(argv).flatMap((masked, index) =>
    masked === argv[index] ? [] : secretParts(argv[index] ?? '', masked),
  );
}

/** An answer that is no secret by its question may still be one by its place, as in `https://bob:{word}@host`. */
export function withoutSecrets(answers: Record<string, string[]>, secrets: string[]): Record<string, string[]> {
  const overlaps = (text: string) =>
    secrets.some((secret) => secret && text && (text.includes(secret) || secret.includes(text)));
  return Object.fromEntries(Object.entries(answers).filter(([, texts]) => !texts.some(overlaps)));
}

function checkGiven(given: string[], shortcut: Shortcut, menu: Scope['menu']): void {
  const names = [...namesUsed(shortcut.actions, {shortcut, menu})].filter((name) => name !== HOME.name);
  const unknown = given.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const takes = names.length > 0 ? ` It takes ${listed(names, 'and')}.` : ' Words for its command go after --.';
  throw new UserError(`@${shortcut.name} has no value named "${unknown}".${didYouMean(unknown, names) || takes}`);
}

/** Values that are still open may be refused too, which is no fault of this one. */
function refusalOf(name: string, action: Action, lookUp: LookUp): string | undefined {
  try {
    return void checkAction(action, shielded(action, lookUp));
  } catch (error) {
    return error instanceof Refused && error.valueName === name ? error.message : undefined;
  }
}

function checkAction(action: Action, lookUp: LookUp): void {
  if (action.kind === 'steps') for (const step of action.steps) checkAction(step.action, lookUp);
  else if (action.kind === 'shell') checkScript(scanScript(action.script), lookUp);
  else if (action.kind !== 'cd') checkCommand(asWords(action.words), lookUp);
}

/** A relative folder is made absolute, so that neither a leading dash nor CDPATH can change what it means. */
function withAbsoluteFolder(action: Action, lookUp: LookUp, environment: Environment): Action {
  if (action.kind !== 'cd' || combine(action.folder, lookUp).texts[0].startsWith('/')) return action;
  return {...action, folder: [absolute('', environment), ...action.folder]};
}
