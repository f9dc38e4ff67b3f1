// npm runs this before packing, and in the clone that it makes to install from git. It is plain JavaScript because
// there the tools that read TypeScript may not be installed yet.
import {spawnSync} from 'node:child_process';
import {existsSync} from 'node:fs';

const {npm_execpath: npm = '', npm_config_location: location} = process.env;
const isSet = (/** @type {string} */ name) => process.env[`npm_config_${name}`] === 'true';

// npm 10 runs this script for `npm pack` even when told not to.
if (isSet('ignore_scripts') && existsSync('dist')) process.exit(0);

const isGlobal = isSet('global') || location === 'global';
if (isGlobal && !isSet('install_links') && /[\\/]git-clone[^\\/]*$/.test(process.cwd())) {
  console.error(
    'optui cannot be installed this way: npm would leave a link to a folder that it then deletes.\n' +
      'Add --install-links: npm install -g --install-links <the same git URL>',
  );
  process.exit(1);
}

// A global install hands its settings down, and they would make the commands below global too.
const inherited = /^npm_config_(global|location|prefix|install_links|omit|include|force|dry_run|save.*)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

if (!existsSync('node_modules/tsx')) run([npm, 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
run(['--import', 'tsx', 'scripts/build.ts']);

/** @param {string[]} args */
function run(args) {
  // `npm pack` prints the tarball's name on stdout, where scripts read it.
  const {status} = spawnSync(process.execPath, args, {env, stdio: ['ignore', 2, 2]});
  if (status !== 0) process.exit(status ?? 1);
}
