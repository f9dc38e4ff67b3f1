import type {Field} from '../../spec/model.ts';
import {variableOf} from './arguments.ts';
import {choicesOf, dispatchOf} from './dispatch.ts';
import {type Branch, type Command, commandsIn, everyNode, type Node, nameOf, rejects} from './nodes.ts';

export type Evidence = Field & {required?: boolean};

/** What the script's use of each variable says about its value: `[ -d "$out" ]`, `case $mode in`, `${name:?}`. */
export function gatherEvidence(nodes: Node[]): Map<string, Evidence> {
  const found = new Map<string, Evidence>();
  const add = (text: string | undefined, evidence: Evidence | undefined) => {
    const name = variableOf(text ?? '');
    if (name && evidence) found.set(name, {...evidence, ...found.get(name)});
  };
  for (const node of everyNode(nodes)) {
    const dispatch = dispatchOf(node);
    if (dispatch) add(dispatch.subject, choicesOf(dispatch));
    if (node.kind === 'command') node.words.forEach(({text}, at) => void add(text, useOf(node, at)));
  }
  // Only checks that every run passes through make a value required.
  const main = nodes.flatMap((node) => (node.kind === 'function' && node.name === 'main' ? node.body : [node]));
  for (const node of main) {
    const texts = node.kind === 'if' ? demandedBy(node.branches[0]) : [];
    if (node.kind === 'command')
      texts.push(...node.words.map(({text}) => text).filter((text) => /^\$\{\w+:\?/.test(text)));
    for (const text of texts) add(text, {required: true});
  }
  return found;
}

function useOf(command: Command, at: number): Evidence | undefined {
  const [before = '', after = ''] = [command.words[at - 1]?.text, command.words[at + 1]?.text];
  const name = nameOf(command);
  if (name === 'mkdir') return {type: 'directory', output: true};
  if (name === 'cd') return {type: 'directory'};
  if (name === 'sleep') return {type: 'number'};
  if (!/^(?:\[\[?|test)$/.test(name)) return undefined;
  if (before === '-d') return {type: 'directory'};
  if (/^-[frs]$/.test(before)) return {type: 'file'};
  if (before === '-e') return {type: 'path'};
  return [before, after].some((text) => /^-(?:eq|ge|gt|le|lt|ne)$/.test(text)) ? {type: 'integer'} : undefined;
}

/** The words that must not be empty for the script to get past this branch. */
function demandedBy(branch: Branch | undefined): string[] {
  if (!branch || !rejects(branch.body) || branch.test.some((node) => node.kind === 'if' && !node.branches[0]?.negated))
    return [];
  const commands = commandsIn(branch.test);
  const texts = commands.flatMap(({words}) => words.map(({text}) => text));
  const rest = texts.filter((text) => !/^(?:\[\[?|\]\]?|test|-o)$/.test(text));
  const operator = branch.negated ? '-n' : '-z';
  const isPlain = rest.every((text, at) => at % 2 === 1 || text === operator);
  // Two tests in a row are `a && b`, which neither decides alone.
  return isPlain && branch.test.length === 1 ? rest.filter((text) => text !== operator) : [];
}
