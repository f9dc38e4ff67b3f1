import {closeSync, openSync, unlinkSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {inheritedDescriptors} from '../system/descriptors.ts';
import {attempt} from '../system/error.ts';
import {statOf} from '../system/which.ts';
import {encodeBytes} from '../text/bytes.ts';

type Stream = 'inherit' | 'ignore' | number | Uint8Array;

const HIGHEST_NAMED = 255;

/** Every descriptor that optui was given, with `input` in the place of stdin. `release` is for after the run. */
export function childStdio(
  argv: readonly string[],
  input: string | undefined,
  outputs: readonly number[],
): {stdio: Stream[]; release(): void} {
  const extra = new Set([...inheritedDescriptors(), ...namedDescriptors(argv)]);
  const stdio = Array.from({length: Math.max(2, ...extra) + 1}, (_, descriptor): Stream => {
    if (descriptor < 3) return outputs[descriptor - 1] ?? 'inherit';
    return extra.has(descriptor) ? descriptor : 'ignore';
  });
  if (input === undefined) return {stdio, release() {}};
  const bytes = encodeBytes(input);
  const file = unlinkedFile(bytes);
  return {stdio: stdio.with(0, file ?? new Uint8Array(bytes)), release: () => file !== undefined && closeSync(file)};
}

/** The `/dev/fd/N` words that `<(command)` gives, for systems that cannot list the inherited descriptors. */
function namedDescriptors(argv: readonly string[]): number[] {
  return argv
    .map((word) => Number(/(?:^|=)\/dev\/fd\/(\d+)$/.exec(word)?.[1]))
    .filter((descriptor) => descriptor <= HIGHEST_NAMED && statOf(`/dev/fd/${descriptor}`));
}

/** Better than a pipe for stdin: Node's pipes are really sockets, which a tool cannot open as /dev/stdin. */
function unlinkedFile(bytes: Buffer): number | undefined {
  for (const folder of ['/dev/shm', tmpdir()]) {
    const path = `${folder}/optui-${process.pid}-${Math.random().toString(36).slice(2)}`;
    const descriptor = attempt(() => {
      writeFileSync(path, bytes, {flag: 'wx', mode: 0o600});
      return openSync(path, 'r');
    });
    attempt(() => unlinkSync(path));
    if (descriptor !== undefined) return descriptor;
  }
  return undefined;
}
