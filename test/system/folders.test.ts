import {userInfo} from 'node:os';
import {afterEach, expect, test, vi} from 'vitest';
import {stateFolder} from '../../src/system/folders.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  [{HOME: '/h'}, '/h/.local/state/optui'],
  [{HOME: '/h', XDG_STATE_HOME: '/x'}, '/x/optui'],
  [{HOME: '/h', XDG_STATE_HOME: 'relative'}, '/h/.local/state/optui'],
  [{HOME: ''}, undefined],
  [{HOME: 'relative'}, undefined],
  [{HOME: '/caf\ufffd'}, undefined],
])('%j gives %s', (variables, folder) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(stateFolder()).toBe(folder);
});

test("under sudo, the caller's HOME is left alone", () => {
  const caller = process.getuid();
  vi.stubEnv('SUDO_UID', String(caller));
  vi.spyOn(process, 'getuid').mockReturnValue(caller + 1);
  expect(stateFolder()).toBe(`${userInfo().homedir}/.local/state/optui`);
});
