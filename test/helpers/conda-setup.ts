import {spawnSync} from 'node:child_process';

const NOT_RUN = `
These suites were not run, because their shells could not be installed from conda-forge with micromamba:
  PowerShell 7: quoting, splitting, feeding, completion, the widget
  nushell: quoting, splitting, feeding, completion, the widget
  fish 4: quoting, splitting, feeding, completion, the widget
Install micromamba to run them too. .ci/run fails without them.`;

/** Runs once, before all tests. Installs the shells that Debian 12 lacks, or ends the run by naming their suites. */
export function setup({provide}) {
  const {status, stdout} = spawnSync('scripts/install-conda-tools.sh', ['shells'], {stdio: ['ignore', 'pipe', 2]});
  provide('condaShells', status === 0 ? `${String(stdout).trim()}/shells/bin` : '');
  // Keeps PowerShell off the network. nushell and fish do not use it.
  Object.assign(process.env, {POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off'});
  return () => status === 0 || console.warn(NOT_RUN);
}
