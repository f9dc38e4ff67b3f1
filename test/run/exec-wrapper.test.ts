import {spawnSync} from 'node:child_process';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {wrapIfNeeded} from '../../src/run/exec-wrapper.ts';
import {decodeBytes} from '../../src/text/bytes.ts';

const byte = fc.oneof(fc.integer({min: 1, max: 255}), fc.constantFrom(...Buffer.from("\n'\\%-$ ")));

test.each([[['dash']], [['bash', '--posix']], [['busybox', 'sh']]])('any bytes pass through %j as sh', (shell) => {
  fc.assert(
    fc.property(fc.array(fc.array(byte)), (lists) => {
      const words = [[0xff], ...lists].map((bytes) => Buffer.from(bytes));
      const [, ...args] = wrapIfNeeded(['printf', '%s\\0', ...words.map((word) => decodeBytes(word))]);
      const {stdout} = spawnSync(shell[0], [...shell.slice(1), ...args]);
      expect(stdout).toEqual(Buffer.concat(words.flatMap((word) => [word, Buffer.of(0)])));
    }),
    {numRuns: 40},
  );
});
