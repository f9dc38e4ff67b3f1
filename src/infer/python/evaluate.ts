import type {SyntaxNode} from '@lezer/common';
import {parser} from '@lezer/python';
import {unescapeAll} from '../../shell/escapes.ts';
import {LIMITS} from '../../system/limits.ts';
import {
  applyOperator,
  asNumber,
  asObject,
  asText,
  BUILT_IN,
  type Call,
  itemsOf,
  limited,
  type Method,
  methodOf,
  type PyObject,
  type PyValue,
  shown,
} from './values.ts';

/** A model of a library that parses arguments. */
export interface Library {
  /** By dotted name: `argparse.ArgumentParser`. */
  functions: Record<string, Method>;
  /** The script has reached the call that reads its arguments, so what follows cannot change them. */
  isDone(): boolean;
}

interface Scope {
  variables: Map<string, PyValue>;
  outer?: Scope;
  returned?: PyValue;
}

/** Expressions and statements that one script may cost. Loops and calls would otherwise multiply the work. */
const MAX_STEPS = 300_000;
const MAX_CALL_DEPTH = 8;
const PUNCTUATION = /^(?:[()[\]{},;]|Comment)$/;

/**
 * Follows a script's assignments, calls and decorators on paper, and hands the calls of `libraries` to their models.
 * Nothing is run or imported. Both sides of every condition are taken.
 */
export function evaluateScript(source: string, libraries: Library[]): void {
  new Evaluator(source, libraries).script();
}

class Evaluator {
  private readonly source: string;
  private readonly libraries: Library[];
  private readonly functions: Map<string, Method>;
  private readonly uncalled = new Set<PyObject>();
  private steps = 0;
  private depth = 0;
  private callDepth = 0;

  constructor(source: string, libraries: Library[]) {
    this.source = source;
    this.libraries = libraries;
    this.functions = new Map(libraries.flatMap(({functions}) => Object.entries(functions)));
  }

  script(): void {
    const {topNode} = parser.parse(this.source);
    const scope: Scope = {variables: new Map()};
    scope.variables.set('__doc__', this.docstring(topNode, scope));
    this.visit(topNode, scope);
    // Something outside the file may call `main`, or call it in a way that was not followed.
    for (const each of this.uncalled) each.call?.({args: [], keywords: new Map()});
  }

  private visit(node: SyntaxNode | null | undefined, scope: Scope): PyValue {
    const isOver = ++this.steps > MAX_STEPS || this.depth > 4 * LIMITS.nesting;
    if (!node || isOver || this.libraries.some((library) => library.isDone())) return undefined;
    this.depth++;
    const value = node.type.is('Expression') ? this.expression(node, scope) : this.statement(node, scope);
    this.depth--;
    return value;
  }

  private statement(node: SyntaxNode, scope: Scope): undefined {
    const parts = partsOf(node);
    switch (node.name) {
      case 'ImportStatement':
        this.importNames(node, scope);
        break;
      case 'AssignStatement': {
        const sides = splitAt(parts, 'AssignOp');
        const value = sides.length > 1 ? this.tuple(sides.pop() ?? [], scope) : undefined;
        for (const targets of sides) this.assign(targets, value, scope);
        break;
      }
      case 'ReturnStatement': {
        const value = this.tuple(parts.slice(1), scope);
        scope.returned ??= value;
        break;
      }
      case 'ForStatement': {
        const [targets = [], [list] = []] = splitAt(parts.slice(1), 'in');
        for (const item of itemsOf(this.visit(list, scope)) ?? [undefined]) {
          if (this.steps > MAX_STEPS) break;
          this.assign(targets, item, scope);
          this.visit(node.getChild('Body'), scope);
        }
        break;
      }
      case 'FunctionDefinition':
      case 'ClassDefinition':
      case 'DecoratedStatement':
        this.define(node, scope);
        break;
      default:
        for (const part of parts) this.visit(part, scope);
    }
  }

  private expression(node: SyntaxNode, scope: Scope): PyValue {
    const parts = partsOf(node);
    const [first, second, third] = parts;
    switch (node.name) {
      case 'String':
      case 'FormatString':
        return this.string(node, scope);
      case 'ContinuedString':
        return limited(parts.map((part) => this.string(part, scope)).join(''));
      case 'Number':
        return Number(this.text(node).replaceAll('_', ''));
      case 'Boolean':
        return this.text(node) === 'True';
      case 'None':
        return null;
      case 'VariableName':
        return lookUp(this.text(node), scope);
      case 'MemberExpression':
        return this.member(this.visit(first, scope), parts.at(-1), scope);
      case 'CallExpression':
        return this.call(this.visit(first, scope), this.argumentsOf(second, scope));
      case 'ArrayExpression':
      case 'TupleExpression':
      case 'SetExpression':
        return this.argumentsOf(node, scope).args;
      case 'DictionaryExpression': {
        const items = parts.filter(({name}) => name !== ':').map((part) => this.visit(part, scope));
        return new Map(items.flatMap((key, at): [PyValue, PyValue][] => (at % 2 ? [] : [[key, items[at + 1]]])));
      }
      case 'BinaryExpression':
        return applyOperator(this.visit(first, scope), this.text(second), this.visit(third, scope));
      case 'UnaryExpression': {
        const number = asNumber(this.visit(second, scope));
        return number !== undefined && this.text(first) === '-' ? -number : undefined;
      }
      case 'ParenthesizedExpression':
      case 'AwaitExpression':
        return this.visit(parts.at(-1), scope);
      default:
        return undefined;
    }
  }

  private string(node: SyntaxNode, scope: Scope): string | undefined {
    const [opening = '', prefix = '', quote = ''] = /^(\w*)("""|'''|"|')/.exec(this.text(node)) ?? [];
    const literal = (from: number, to: number) => {
      const text = this.source.slice(from, to);
      return /r/i.test(prefix) ? text : unescapeAll(text.replaceAll('\\\n', ''));
    };
    let text = '';
    let at = node.from + opening.length;
    for (const field of node.getChildren('FormatReplacement')) {
      text += literal(at, field.from) + shown(this.visit(partsOf(field)[0], scope));
      at = field.to;
    }
    return limited(text + literal(at, node.to - quote.length));
  }

  private member(owner: PyValue, key: SyntaxNode | undefined, scope: Scope): PyValue {
    if (key?.name === 'Subscript') {
      const parts = partsOf(key);
      const index = parts.length === 1 ? this.visit(parts[0], scope) : undefined;
      if (owner instanceof Map) return owner.get(index);
      return Array.isArray(owner) && typeof index === 'number' ? owner.at(index) : undefined;
    }
    const name = this.text(key);
    const object = asObject(owner);
    if (!object) return {call: methodOf(owner, name)};
    return object.attributes?.has(name) ? object.attributes.get(name) : {name: `${object.name ?? ''}.${name}`};
  }

  private call(callee: PyValue, call: Call): PyValue {
    const object = asObject(callee);
    if (object?.call) return object.call(call);
    const name = object?.name ?? '';
    const last = name.split('.').at(-1) ?? '';
    const known = this.functions.get(name) ?? (Object.hasOwn(BUILT_IN, last) ? BUILT_IN[last] : undefined);
    return known?.(call) ?? {name, madeWith: call};
  }

  /** Also reads the items of a list, which may be unpacked with `*` in the same way. */
  private argumentsOf(list: SyntaxNode | null | undefined, scope: Scope): Call {
    const call: Call = {args: [], keywords: new Map()};
    for (const [first, ...rest] of splitAt(list ? childrenOf(list) : [], ',')) {
      const value = this.visit(rest.at(-1) ?? first, scope);
      if (rest[0]?.name === 'AssignOp') call.keywords.set(this.text(first), value);
      else if (first?.name === '*') call.args = call.args.concat(itemsOf(value) ?? []).slice(0, 1000);
      else if (first?.name !== '**') call.args.push(rest.length > 0 ? undefined : value);
      else if (value instanceof Map) for (const [key, each] of value) call.keywords.set(shown(key), each);
    }
    return call;
  }

  /** `a` or `a, b`, written without brackets. */
  private tuple(nodes: SyntaxNode[], scope: Scope): PyValue {
    return nodes.length > 1 ? nodes.map((node) => this.visit(node, scope)) : this.visit(nodes[0], scope);
  }

  private assign(nodes: SyntaxNode[], value: PyValue, scope: Scope): void {
    const targets = nodes.filter((node) => node.type.is('Expression'));
    for (const [at, target] of targets.entries()) {
      const own = targets.length > 1 ? itemsOf(value)?.[at] : value;
      if (target.name === 'VariableName') scope.variables.set(this.text(target), own);
      else if (target.name !== 'MemberExpression') this.assign(partsOf(target), own, scope);
      else asObject(this.visit(target.firstChild, scope))?.attributes?.set(this.text(target.lastChild), own);
    }
  }

  private importNames(node: SyntaxNode, {variables}: Scope): void {
    const statement = this.text(node).replace(/#.*|[()\\]/g, '');
    const [, module, list = ''] = /^(?:from\s+(\S+)\s+)?import\s+(.*)/s.exec(statement) ?? [];
    const star = [...this.functions.keys()].flatMap((name) => name.split(`${module}.`)[1] ?? []);
    for (const item of list.trim() === '*' ? star : list.split(',')) {
      const [name = '', , alias = name] = item.trim().split(/\s+/);
      // rich_click stands in for click.
      variables.set(alias, {name: (module ? `${module}.${name}` : name).replace(/^rich_/, '')});
    }
  }

  private define(node: SyntaxNode, scope: Scope): void {
    const definition = node.name === 'DecoratedStatement' ? (node.lastChild ?? node) : node;
    const name = this.text(definition.getChild('VariableName'));
    let value: PyValue =
      definition.name === 'ClassDefinition'
        ? this.toClass(definition, scope)
        : this.toFunction(definition, name, scope);
    for (const decorator of node.getChildren('Decorator').reverse()) {
      const [first, ...names] = decorator.getChildren('VariableName');
      const named = names.reduce((owner, key) => this.member(owner, key, scope), this.visit(first, scope));
      const list = decorator.getChild('ArgList');
      const callable = list ? this.call(named, this.argumentsOf(list, scope)) : named;
      const decorated = this.call(callable, {args: [value], keywords: new Map()});
      // An unknown decorator is taken to leave the function as it is.
      if (decorated && !asObject(decorated)?.madeWith) value = decorated;
    }
    scope.variables.set(name, value);
  }

  private toFunction(node: SyntaxNode, name: string, outer: Scope): PyObject {
    const body = node.getChild('Body');
    const list = node.getChild('ParamList');
    const made: PyObject = {name, doc: this.docstring(body, outer)};
    made.call = ({args, keywords}) => {
      this.uncalled.delete(made);
      if (this.callDepth >= MAX_CALL_DEPTH) return undefined;
      const scope: Scope = {variables: new Map(), outer};
      const [unused, named] = [[...args], new Map<PyValue, PyValue>(keywords)];
      for (const parts of splitAt(list ? childrenOf(list) : [], ',')) {
        const parameter = this.text(parts.find((part) => part.name === 'VariableName'));
        const given = () => {
          if (parts[0]?.name === '*') return unused.splice(0);
          if (parts[0]?.name === '**') return named;
          if (parameter === 'self' && outer.variables.has('self')) return outer.variables.get('self');
          if (unused.length > 0 || keywords.has(parameter)) return unused.shift() ?? keywords.get(parameter);
          return parts.at(-2)?.name === 'AssignOp' ? this.visit(parts.at(-1), outer) : undefined;
        };
        scope.variables.set(parameter, given());
        named.delete(parameter);
      }
      this.callDepth++;
      this.visit(body, scope);
      this.callDepth--;
      return scope.returned;
    };
    this.uncalled.add(made);
    return made;
  }

  /** The methods of a class share one `self`, which is its latest instance. */
  private toClass(node: SyntaxNode, outer: Scope): PyObject {
    const [base] = this.argumentsOf(node.getChild('ArgList'), outer).args;
    const members: Scope = {variables: new Map(), outer};
    members.variables.set('self', {attributes: members.variables});
    this.visit(node.getChild('Body'), members);
    const call = (given: Call) => {
      const inherited = asObject(this.call(base, given));
      const instance = inherited?.attributes ? inherited : {attributes: new Map()};
      for (const [name, member] of members.variables) {
        if (!instance.attributes?.has(name)) instance.attributes?.set(name, member);
      }
      members.variables.set('self', instance);
      this.call(members.variables.get('__init__'), given);
      return instance;
    };
    return {attributes: members.variables, call};
  }

  private docstring(body: SyntaxNode | null, scope: Scope): string | undefined {
    const first = body?.getChild('Statement')?.firstChild;
    return first?.name === 'String' ? asText(this.visit(first, scope)) : undefined;
  }

  private text(node: SyntaxNode | null | undefined): string {
    return node ? this.source.slice(node.from, node.to) : '';
  }
}

/** A name that the script never sets is built in, and stands for itself. */
function lookUp(name: string, scope: Scope | undefined): PyValue {
  if (!scope) return {name};
  return scope.variables.has(name) ? scope.variables.get(name) : lookUp(name, scope.outer);
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

const partsOf = (node: SyntaxNode) => childrenOf(node).filter(({name}) => !PUNCTUATION.test(name));

/** The runs of nodes between those named `separator`, without punctuation. */
function splitAt(nodes: SyntaxNode[], separator: string): SyntaxNode[][] {
  const runs: SyntaxNode[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) runs.push([]);
    else if (!PUNCTUATION.test(node.name)) runs.at(-1)?.push(node);
  }
  return runs.filter((run) => run.length > 0);
}
