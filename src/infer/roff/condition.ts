/** Reads the condition of `.if` or `.ie` as a terminal's formatter would, and gives the text after it. */
export function readCondition(text: string, isDefined: (name: string) => boolean): [holds: boolean, rest: string] {
  const negated = text.startsWith('!');
  const [holds, rest] = readPositive(negated ? text.slice(1) : text, isDefined);
  return [holds !== negated, rest.trimStart()];
}

/** Roff has no precedence: it works from left to right. Brackets are taken as if they were not there. */
export function evaluate(expression: string): number {
  let result = 0;
  for (const [, operator = '+', operand] of expression.replace(/[()]/g, '').matchAll(/([-+*/<>=&:]{1,2})?([\d.]+)/g)) {
    result = Number(OPERATORS[operator]?.(result, Number(operand)) ?? 0);
  }
  return result;
}

const OPERATORS: Record<string, (left: number, right: number) => number | boolean> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => Math.trunc(left / right),
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '=': (left, right) => left === right,
  '==': (left, right) => left === right,
  '&': (left, right) => left > 0 && right > 0,
  ':': (left, right) => left > 0 || right > 0,
};

function readPositive(text: string, isDefined: (name: string) => boolean): [boolean, string] {
  if (/^[ntoev](?![a-z])/.test(text)) return [/^[no]/.test(text), text.slice(1)];
  const named = /^([dcrmFS])\s*(\S+)/.exec(text);
  if (named) return [named[1] === 'c' || isDefined(named[2] ?? ''), text.slice(named[0].length)];
  if (/^[^\w(\\+.-]/.test(text)) {
    const [, left = '', right = ''] = text.split(text.charAt(0), 3);
    return [left === right, text.slice(left.length + right.length + 3)];
  }
  const expression = /^(?:[^\s\\]|\\[^{])*/.exec(text.slice(0, 500))?.[0] ?? '';
  return [evaluate(expression) > 0, text.slice(expression.length)];
}
