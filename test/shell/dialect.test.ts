import {expect, test} from 'vitest';
import {dialectOfShell} from '../../src/shell/dialect.ts';

test.each([
  ['/bin/bash', 'bash'],
  ['-zsh', 'zsh'],
  ['/opt/bin/zsh-5.9', 'zsh'],
  ['/usr/bin/ksh93', 'ksh'],
  ['/bin/mksh', 'ksh'],
  ['/usr/bin/fish', 'fish'],
  ['/bin/csh', 'tcsh'],
  ['C:\\Program Files\\PowerShell\\7\\pwsh.exe', 'powershell'],
  ['/usr/bin/nu', 'nu'],
  ['/usr/bin/nuke', 'sh'],
  ['/bin/dash', 'sh'],
  ['/bin/ash', 'sh'],
  ['/opt/fish/bin/nologin', 'sh'],
  ['', 'sh'],
  [undefined, 'sh'],
])('%s speaks %s', (path, dialect) => {
  expect(dialectOfShell(path)).toBe(dialect);
});
