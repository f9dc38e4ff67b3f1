import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {createServer} from 'node:net';
import {tmpdir, userInfo} from 'node:os';
import {dirname, join} from 'node:path';

export const LOGIN_SHELLS = ['sh', 'bash', 'zsh', 'fish', 'tcsh'];

/** Where scripts/install-test-tools.sh unpacks the server on a machine that has none. */
const UNPACKED = join(userInfo().homedir, '.cache/optui-test-tools/sshd');

/** Stands in for the account's login shell, so that each alias can have its own, and a home of its own. */
const LOGIN = `#!/bin/sh
HOME=\${0%/*}/homes/\${TEST_HOST:-other} SHELL=$(command -v "\${TEST_SHELL:-sh}")
cd "$HOME" || exit
PATH=$HOME/bin:$PATH
export HOME SHELL PATH
[ -n "$SSH_ORIGINAL_COMMAND" ] || exec "$SHELL"
exec "$SHELL" -c "$SSH_ORIGINAL_COMMAND"
`;

/**
 * Starts a real sshd on a loopback port, with keys and an ssh config of its own. Every name in that config leads to
 * 127.0.0.1. Its aliases are:
 * - `names` and the five LOGIN_SHELLS, each with a home (`$HOME/bin` is on PATH) and its name in `$TEST_HOST`
 * - `dead`, a closed port, and `silent`, which accepts and never speaks
 * - `refusing`, where no key fits and a password is asked for, and `stranger`, whose host key is not known
 * - `jumped`, behind the jump host `sh`, and `jump-refusing`, behind `refusing`
 */
export async function startSshd(names: string[] = ['web1', 'web2', 'web3']) {
  const folder = mkdtempSync(join(tmpdir(), 'sshd-'));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(path), {recursive: true});
    writeFileSync(path, text, {mode: text.startsWith('#!') ? 0o755 : 0o644});
  };
  const home = (name: string) => join(folder, 'homes', name);
  const aliases = [...names, ...LOGIN_SHELLS, 'jumped'];
  for (const name of [...aliases, 'other']) mkdirSync(home(name), {recursive: true});
  for (const key of ['host', 'user']) execFileSync('ssh-keygen', ['-qt', 'ed25519', '-N', '', '-f', join(folder, key)]);

  const silent = await listen();
  const [port, deadPort] = [await freePort(), await freePort()];
  write(`${folder}/login`, LOGIN);
  write(`${folder}/known_hosts`, `test ${readFileSync(`${folder}/host.pub`, 'utf8')}`);
  write(`${folder}/sshd_config`, serverConfig(folder, port));
  write(`${folder}/config`, clientConfig(folder, aliases, {port, deadPort, silentPort: silent.port}));

  // Started by root, sshd insists on this empty folder, which Debian makes only when its own service starts.
  if (process.getuid?.() === 0) mkdirSync('/run/sshd', {recursive: true});
  const [program, env] = existsSync('/usr/sbin/sshd')
    ? ['/usr/sbin/sshd', {}]
    : [`${UNPACKED}/usr/sbin/sshd`, {LD_LIBRARY_PATH: `${UNPACKED}/lib`}];
  const server = spawn(program, ['-D', '-e', '-f', `${folder}/sshd_config`], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const kill = () => server.kill();
  process.on('exit', kill);
  let log = '';
  await new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.startsWith('Server listening')) resolve(undefined);
    });
    server.on('error', reject).on('close', () => reject(new Error(`sshd ended: ${log}`)));
  });

  return {
    config: `${folder}/config`,
    /** optui's options for a run on these hosts. */
    on: (...hosts: string[]) => ['--ssh-config', `${folder}/config`, ...hosts.flatMap((host) => ['--host', host])],
    port,
    home,
    /** Writes files into a host's home. A text that starts with `#!` is executable. */
    put(name: string, files: Record<string, string>) {
      for (const [path, text] of Object.entries(files)) write(join(home(name), path), text);
    },
    /** How many connections have logged in so far. */
    logins: () => log.match(/^Accepted publickey/gm)?.length ?? 0,
    stop() {
      kill();
      process.off('exit', kill);
      silent.server.close();
      rmSync(folder, {recursive: true, force: true});
    },
  };
}

const serverConfig = (folder: string, port: number) => `ListenAddress 127.0.0.1:${port}
HostKey ${folder}/host
AuthorizedKeysFile ${folder}/user.pub
PidFile none
StrictModes no
UsePAM no
PermitRootLogin prohibit-password
PermitUserRC no
PermitOpen 127.0.0.1:*
PrintMotd no
MaxStartups 500
AcceptEnv TEST_*
SetEnv HOME=${folder}
ForceCommand exec ${folder}/login
`;

function clientConfig(folder: string, aliases: string[], ports: Record<string, number>): string {
  const own = aliases.map(
    (name) => `Host ${name}\n  SetEnv TEST_HOST=${name} TEST_SHELL=${LOGIN_SHELLS.includes(name) ? name : 'sh'}\n`,
  );
  return `${own.join('')}Host dead
  Port ${ports.deadPort}
Host silent
  Port ${ports.silentPort}
Host refusing
  PubkeyAuthentication no
Host stranger
  HostKeyAlias stranger
  UserKnownHostsFile /dev/null
Host jumped
  ProxyJump sh
Host jump-refusing
  ProxyJump refusing
Host *
  HostName 127.0.0.1
  Port ${ports.port}
  HostKeyAlias test
  UserKnownHostsFile ${folder}/known_hosts
  GlobalKnownHostsFile /dev/null
  IdentityFile ${folder}/user
  IdentitiesOnly yes
  IdentityAgent none
  # The default key exchange costs ten times as much CPU.
  KexAlgorithms curve25519-sha256
`;
}

async function listen() {
  const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {server, port: (server.address() as {port: number}).port};
}

async function freePort(): Promise<number> {
  const {server, port} = await listen();
  await once(server.close(), 'close');
  return port;
}
