// Ink's Box and Text in the bundle. With the layout of row-layout.ts they can only stack finished rows, so they throw
// for anything else where they would otherwise ignore it.
import {createElement, type ReactNode} from 'react';

type Props = {children?: ReactNode} & Record<string, unknown>;

export function Box({children, flexDirection, ...others}: Props): ReactNode {
  if (flexDirection !== 'column') throw unsupported('a Box that lacks flexDirection="column"');
  refuseAll(others, 'Box');
  return createElement('ink-box', undefined, children);
}

export function Text({children, ...others}: Props): ReactNode {
  if (typeof children !== 'string' || children.includes('\n')) throw unsupported('a Text that is not one line of text');
  refuseAll(others, 'Text');
  return createElement('ink-text', undefined, children);
}

function refuseAll(props: object, component: string): void {
  const [name] = Object.keys(props);
  if (name) throw unsupported(`the prop ${name} of ${component}`);
}

const unsupported = (what: string) => new Error(`optui's patched Ink only stacks rows, and cannot draw ${what}.`);
