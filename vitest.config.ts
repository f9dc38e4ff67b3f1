import {readFileSync} from 'node:fs';
import {defineConfig} from 'vitest/config';
import {patchedSource} from './scripts/bundle/apply-patches.ts';
import {PATCHES} from './scripts/bundle/patches.ts';

const INK = /node_modules\/ink(-testing-library)?\//;

// Component tests run on the Ink that ships. Files without a patch are read here too, or Vite warns of their source maps.
const shippedSource = (path) => patchedSource(path, PATCHES) ?? readFileSync(path, 'utf8');

export default defineConfig({
  plugins: [{name: 'patched-ink', enforce: 'pre', load: (path) => (INK.test(path) ? shippedSource(path) : null)}],
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    globalSetup: ['test/helpers/conda-setup.ts'],
    setupFiles: ['test/helpers/setup.ts'],
    server: {deps: {inline: [INK]}},
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: {poll: {timeout: 20_000, interval: 10}},
  },
});
