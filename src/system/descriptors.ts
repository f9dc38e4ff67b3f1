import {lstatSync, readdirSync, readlinkSync} from 'node:fs';
import {attempt} from './error.ts';

const WRITABLE = 0o200;

let inherited: number[] | undefined;

/**
 * The descriptors beyond stderr that optui was started with, as by `3<file`. Node hides them from children, so they
 * are told apart from its own here. The first call must come before optui opens anything. Linux only.
 */
export function inheritedDescriptors(): number[] {
  inherited ??= findInherited();
  return inherited;
}

function findInherited(): number[] {
  const open = (attempt(() => readdirSync('/proc/self/fd')) ?? []).map((name) => {
    const link = `/proc/self/fd/${name}`;
    return {descriptor: Number(name), link, target: attempt(() => readlinkSync(link))};
  });
  const writes = ({link}: {link: string}) => Boolean(lstatSync(link).mode & WRITABLE);
  // Node's own are event queues, both ends of some pipes, and a spare /dev/null.
  const isNodes = (entry: (typeof open)[number]) => {
    const {target} = entry;
    if (target === undefined || target.startsWith('anon_inode:')) return true;
    if (target === '/dev/null') return !writes(entry);
    return target.startsWith('pipe:') && new Set(open.filter((other) => other.target === target).map(writes)).size > 1;
  };
  return open.filter((entry) => entry.descriptor > 2 && !isNodes(entry)).map(({descriptor}) => descriptor);
}
