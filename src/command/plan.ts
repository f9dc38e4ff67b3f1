import {pathType} from '../spec/field.ts';
import {
  type Draft,
  type Feed,
  type Invocation,
  type Item,
  type OperandItem,
  operandItems,
  type Token,
} from './draft.ts';
import {startsWithDash} from './flag-table.ts';
import {asRelativePath} from './guard-operands.ts';
import {lastLevel} from './levels.ts';
import {currentLevel, mainScope} from './scopes.ts';
import {repeatableOperand} from './slots.ts';
import {tokensOf} from './tokens.ts';

/** The runs that an invocation stands for. Built on demand, as there may be one for each of many files. */
export interface Plan {
  count: number;
  run(index: number): Token[];
  feed?: Feed;
}

export function planOf(invocation: Invocation): Plan {
  const {tool, tail, delivery} = invocation;
  const {spec, draft, put} = mainScope(invocation.spec, invocation.draft);
  const build = (items: Draft): Token[] => [{...tool, role: 'tool'}, ...tokensOf(invocation.spec, put(items), tail)];
  const files = deliveredFiles(invocation);
  if (!delivery || files.length === 0) return {count: 1, run: () => build(draft)};

  // Each file keeps its place among the other words, which matters to tools such as tar with its -C.
  const delivered = new Set<Item>(files);
  const others: Item[] = [];
  const places: number[] = [];
  for (const item of draft) delivered.has(item) ? places.push(others.length) : others.push(item);
  if (delivery === 'each') {
    return {count: files.length, run: (index) => build(others.toSpliced(places[index] ?? 0, 0, files[index] as Item))};
  }

  const listWords = delivery === 'list' ? (lastLevel(spec, draft).spec.fileList ?? []) : [];
  const separator = others.findIndex(({kind}) => kind === 'separator');
  const place = Math.min(places[0] ?? 0, separator < 0 ? Infinity : separator);
  const fed = others.toSpliced(place, 0, ...listWords.map((text): Item => ({kind: 'free', text})));
  const names = files.map(({text, operand}) =>
    pathType(operand) && startsWithDash(text) ? asRelativePath(text) : text,
  );
  return {count: 1, run: () => build(fed), feed: {names, ending: delivery === 'feed' ? '\n' : '\0'}};
}

export function deliveredFiles(invocation: Invocation): OperandItem[] {
  const operand = repeatableOperand(currentLevel(invocation).spec);
  return operand ? operandItems(invocation.draft, operand) : [];
}

export const runsOf = (plan: Plan) => Array.from({length: plan.count}, (_, index) => plan.run(index));
