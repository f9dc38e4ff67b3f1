import {spawnSync} from 'node:child_process';
import {packagingProblem} from '../../scripts/package/executable.ts';

const WITHOUT_SHELLS = `  PowerShell 7, nushell and fish 4: quoting, splitting, feeding, completion and the widget.
    These shells come from conda-forge. Install micromamba, or see above why it failed.`;

/** Runs once, before all tests. Installs the shells that Debian 12 lacks, and ends the run by naming what was left out. */
export function setup({provide}) {
  const {status, stdout} = spawnSync('scripts/install-conda-tools.sh', ['shells'], {stdio: ['ignore', 'pipe', 2]});
  provide('condaShells', status === 0 ? `${String(stdout).trim()}/shells/bin` : '');
  // Keeps PowerShell off the network. nushell and fish do not use it.
  Object.assign(process.env, {POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off'});
  const problem = packagingProblem();
  const notRun = [
    status !== 0 && WITHOUT_SHELLS,
    problem && `  The single executable and the .deb.\n    ${problem}`,
  ].filter(Boolean);
  return () => notRun.length > 0 && console.warn(`These suites could not be run:\n${notRun.join('\n')}`);
}
