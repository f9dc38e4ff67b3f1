import type {Operand, Option, Spec} from '../spec/model.ts';
import type {Command, Draft, Item} from './draft.ts';
import {type Level, lastLevel, levelsOf, listsField} from './levels.ts';
import {holdsCommand} from './slots.ts';

/** One program of a line: the tool itself, or a command inside its words, such as the one that sudo runs. */
export interface Scope {
  spec: Spec;
  draft: Draft;
  /** The programs that it is inside, the tool first. */
  outer: Scope[];
  /** It is the tool, or all that the tool's operands go on to run. find's `-exec` is not. */
  isWrapped: boolean;
  /** The tool's whole draft, with `draft` in place of this scope's. */
  put(draft: Draft): Draft;
}

/** Each scope comes before those inside it. */
export function scopesOf(spec: Spec, draft: Draft): Scope[] {
  return withInnerScopes({spec, draft, outer: [], isWrapped: true, put: (edited) => edited});
}

function withInnerScopes(scope: Scope): Scope[] {
  const inside = (item: Item): Scope[] => {
    const {inner} = item;
    if (!inner) return [];
    return withInnerScopes({
      spec: inner.spec,
      draft: inner.draft,
      outer: [...scope.outer, scope],
      isWrapped: scope.isWrapped && item.kind === 'operand' && holdsCommand(item.operand),
      put: (draft) =>
        scope.put(scope.draft.map((each) => (each === item ? {...item, inner: {...inner, draft}} : each))),
    });
  };
  return [scope, ...scope.draft.filter(({inner}) => inner).flatMap(inside)];
}

/** The program that the line is about: ls in `sudo nice ls`. Its subcommands, free words and files are the form's. */
export function mainScope(spec: Spec, draft: Draft): Scope {
  return scopesOf(spec, draft).findLast(({isWrapped}) => isWrapped) as Scope;
}

/** The main scope's innermost subcommand. Its `start` and `end` count in that scope's draft. */
export function currentLevel({spec, draft}: Command): Level {
  const main = mainScope(spec, draft);
  return lastLevel(main.spec, main.draft);
}

/** The scope whose spec lists `field`. */
export function scopeOf(spec: Spec, draft: Draft, field: Option | Operand): Scope {
  const lists = (scope: Scope) => levelsOf(scope.spec, scope.draft).some((level) => listsField(level.spec, field));
  return scopesOf(spec, draft).find(lists) ?? mainScope(spec, draft);
}

/** `sudo git log` */
export function commandName({spec, draft}: Command): string {
  const main = mainScope(spec, draft);
  const specs = [...main.outer, main].flatMap((scope) => lastLevel(scope.spec, scope.draft).chain);
  return specs.map(({name}) => name).join(' ');
}
