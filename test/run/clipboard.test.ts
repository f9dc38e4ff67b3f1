import {readFileSync} from 'node:fs';
import {expect, onTestFinished, test, vi} from 'vitest';
import {copyLocally} from '../../src/run/clipboard.ts';
import {scratch} from '../helpers/scratch.ts';

test.each([
  ['clip.exe', 'WSL_DISTRO_NAME', 'utf16le'],
  ['xclip', 'DISPLAY', 'utf8'],
])('%s, where %s is set, is given %s', async (copier, variable, encoding) => {
  const bin = scratch({[copier]: '#!/bin/sh\n/bin/cat >"${0%/*}/copied"\n'});
  vi.stubEnv('PATH', bin).stubEnv(variable, 'x');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await copyLocally('echo å😀')).toBe(copier);
  expect(readFileSync(`${bin}/copied`)).toEqual(Buffer.from('echo å😀', encoding));
});
