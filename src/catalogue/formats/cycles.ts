import {LIMITS} from '../../system/limits.ts';
import {dependenciesOf, type Scope} from '../scope.ts';

/** The first of `names` whose value could never be worked out, and why. */
export function findCycle(names: Iterable<string>, scope: Scope): {name: string; message: string} | undefined {
  const heights = new Map<string, number>();
  const tooDeep = `its variables are nested deeper than the limit of ${LIMITS.nesting} levels.`;
  const visit = (name: string, chain: string[]): string | undefined => {
    if (chain.includes(name)) return `${[...chain.slice(chain.indexOf(name)), name].join(' needs ')}, in a circle.`;
    if (chain.length + (heights.get(name) ?? 0) > LIMITS.nesting) return tooDeep;
    if (heights.has(name)) return undefined;
    let height = 0;
    for (const dependency of dependenciesOf(name, scope)) {
      const message = visit(dependency, [...chain, name]);
      if (message) return message;
      height = Math.max(height, 1 + (heights.get(dependency) ?? 0));
    }
    heights.set(name, height);
    return undefined;
  };
  for (const name of names) {
    const message = visit(name, []);
    if (message) return {name, message};
  }
  return undefined;
}
