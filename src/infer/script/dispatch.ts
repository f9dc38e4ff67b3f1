import {type Arm, type Branch, commandsIn, type Node, rejects, type ScriptWord} from './nodes.ts';

/** A choice between arms by the value of `subject`. */
export interface Dispatch {
  subject: string;
  arms: Arm[];
}

/** Old scripts put a letter before both sides: "x$1" = "x-v". */
const GUARD = /^[xX]\$/;
const ANYTHING: ScriptWord = {text: '*', live: true};

/** A `case`, or an `if` whose branches compare one variable with fixed words. */
export function dispatchOf(node: Node): Dispatch | undefined {
  if (node.kind === 'case') {
    if (!GUARD.test(node.subject)) return node;
    const bare = (pattern: ScriptWord) => ({...pattern, text: pattern.text.replace(/^[xX]/, '')});
    return {subject: node.subject.slice(1), arms: node.arms.map((arm) => ({...arm, patterns: arm.patterns.map(bare)}))};
  }
  if (node.kind !== 'if') return undefined;
  const compared = node.branches.map(comparisons);
  const subject = compared.flat()[0]?.subject;
  if (subject === undefined) return undefined;
  const arms = node.branches.map(({test, body, comment}, index) => {
    const own = (compared[index] ?? []).filter((each) => each.subject === subject);
    return {patterns: test.length === 0 ? [ANYTHING] : own.map((each) => each.pattern), body, comment};
  });
  return {subject, arms};
}

export const isCatchAll = ({patterns}: Arm) =>
  patterns.some(({text, live}) => live && /^(?:\*|\?\*|\[[!^]-\]\*)$/.test(text));

/** The plain words that an arm accepts. */
export function wordsOf({patterns}: Arm): string[] {
  return patterns.filter(({text, live}) => !live && /^\w[\w.:+-]*$/.test(text)).map(({text}) => text);
}

/** The values that the arms name, where they are a list to choose from. */
export function choicesOf({arms}: Dispatch): {choices: string[]; open?: boolean} | undefined {
  const choices = [...new Set(arms.filter((arm) => !rejects(arm.body)).flatMap(wordsOf))];
  const isClosed =
    arms.every((arm) => rejects(arm.body) || arm.patterns.every(({live}) => !live)) && arms.some(isCatchAll);
  if (choices.length < 2) return undefined;
  return isClosed ? {choices} : {choices, open: true};
}

function comparisons({test, negated}: Branch): {subject: string; pattern: ScriptWord}[] {
  if (negated) return [];
  return commandsIn(test).flatMap(({words}) =>
    words.flatMap(({text}, at) => {
      const [left, right] = [words[at - 1], words[at + 1]];
      if ((text !== '=' && text !== '==') || !left || !right) return [];
      const [variable, pattern] = left.text.includes('$') ? [left, right] : [right, left];
      if (!variable.text.includes('$') || pattern.text.includes('$')) return [];
      const guard = GUARD.test(variable.text) ? 1 : 0;
      const subject = variable.text.slice(guard).replace(/^\$\{(\w+)(?::?-)?\}$/, '$$$1');
      return {subject, pattern: {...pattern, text: pattern.text.slice(guard)}};
    }),
  );
}
