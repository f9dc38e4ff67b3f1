import type {Spec} from '../../spec/model.ts';
import {consistent} from '../merge/consistent.ts';
import {Argparse} from './argparse.ts';
import {Click} from './click.ts';
import {evaluateScript} from './evaluate.ts';

/** Parsing more than this would delay the form by seconds. */
const MAX_SOURCE = 1_000_000;
const MAX_DEPTH = 4;
const MAX_COMMANDS = 200;

/** The spec that a Python script declares with argparse, optparse or click. Nothing in it is run. */
export function readPython(source: string, name: string): Spec | undefined {
  const libraries = [new Argparse(), new Click()];
  evaluateScript(source.slice(0, MAX_SOURCE), libraries);
  const spec = (libraries.find((library) => library.isDone()) ?? libraries.find((library) => library.spec()))?.spec();
  const ownOptions = spec?.options?.filter(({flags}) => !flags.includes('--help'));
  // A parser with nothing of its own is filled by code in other files.
  if (!spec || !(ownOptions?.length || spec.operands?.length || spec.commands?.length)) return undefined;
  // Both sides of a condition were followed, so a name may have been declared twice.
  return {...consistent(withoutCircles(spec, [spec])), name};
}

/** A click group can be made to hold itself. */
function withoutCircles(spec: Spec, chain: Spec[]): Spec {
  const inner = chain.length > MAX_DEPTH ? [] : (spec.commands ?? []).filter((each) => !chain.includes(each));
  return {...spec, commands: inner.slice(0, MAX_COMMANDS).map((each) => withoutCircles(each, [...chain, each]))};
}
