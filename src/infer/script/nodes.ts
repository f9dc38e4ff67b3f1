// A script, as far as its structure shows how it reads its arguments.

export interface ScriptWord {
  /** With quotes removed and expansions left as written. */
  text: string;
  live: boolean;
}

export interface Command {
  kind: 'command';
  words: ScriptWord[];
  document?: string;
}

export interface Arm {
  patterns: ScriptWord[];
  body: Node[];
  comment?: string;
}

export interface Branch {
  /** Empty for `else`. */
  test: Node[];
  body: Node[];
  /** The body runs when the test fails: `test || body`. */
  negated?: boolean;
  comment?: string;
}

export interface Loop {
  kind: 'loop';
  test: Node[];
  /** The words after `for`. */
  each?: ScriptWord[];
  body: Node[];
}

export type Node =
  | Command
  | Loop
  | {kind: 'case'; subject: string; arms: Arm[]}
  | {kind: 'if'; branches: Branch[]}
  | {kind: 'function'; name: string; body: Node[]};

export interface Assignment {
  name: string;
  value: string;
  /** Written with `+=`. */
  appends: boolean;
  live: boolean;
}

/** The lists of statements directly inside `node`. */
export function blocksOf(node: Node): Node[][] {
  if (node.kind === 'command') return [];
  if (node.kind === 'case') return node.arms.map((arm) => arm.body);
  if (node.kind === 'if') return node.branches.flatMap(({test, body}) => [test, body]);
  return node.kind === 'loop' ? [node.test, node.body] : [node.body];
}

/** `nodes` and all inside them, in the order of the source. */
export function everyNode(nodes: Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    for (const block of blocksOf(node)) everyNode(block, found);
  }
  return found;
}

export const commandsIn = (nodes: Node[]) => everyNode(nodes).filter((node) => node.kind === 'command');

export const textsIn = (nodes: Node[]) => commandsIn(nodes).flatMap(({words}) => words.map((word) => word.text));

export const nameOf = (node: Node) => (node.kind === 'command' && node.words[0]?.text) || '';

export function assignmentsOf(command: Command): Assignment[] {
  const declares = /^(?:declare|export|local|readonly|typeset)$/.test(nameOf(command));
  const assignments: Assignment[] = [];
  for (const {text, live} of command.words) {
    const [head, name, plus] = /^([A-Za-z_]\w*)(\+?)=/.exec(text) ?? [];
    if (head && name) assignments.push({name, value: text.slice(head.length), appends: plus === '+', live});
    else if (!declares) break;
  }
  return assignments;
}

/** Whether the statements end in an error, as the arm for an unknown word does. */
export function rejects(nodes: Node[]): boolean {
  return nodes.some((node) => {
    if (node.kind !== 'command') return false;
    if (/^(?:exit|return)$/.test(nameOf(node))) return (node.words[1]?.text ?? '0') !== '0';
    return /^\w*(?:abort|die|err|error|fail|fatal|usage)$/i.test(nameOf(node));
  });
}
