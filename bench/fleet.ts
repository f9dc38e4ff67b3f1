import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {execa, type Options} from 'execa';
import {startSshd} from '../test/helpers/sshd.ts';
import {Run} from './pty.ts';
import {interleaved, median, newPlace, OPTUI, report} from './setting.ts';

const ROUNDS = 3;
const JOBS = '32';
const HOSTS = Array.from({length: 200}, (_, index) => `host${index}`);
const PRINT_10_MB = ['sh', '--', '-c', 'yes "a line of a log, of about the usual length for one" | head -c 10000000'];

/** A short command on 200 aliases of one sshd on a loopback port, and the memory that much output takes. */
export async function benchFleet(): Promise<void> {
  const sshd = await startSshd(HOSTS);
  const place = newPlace();
  const list = join(place.cwd, 'hosts');
  writeFileSync(list, HOSTS.join('\n'));
  const onAll = [OPTUI, '--ssh-config', sshd.config, '--hosts-file', list, '--jobs', JOBS];
  const settings = {...place, extendEnv: false, stdin: 'ignore'} satisfies Options;
  const timed =
    (file: string, ...args: string[]) =>
    async () => {
      const {stdout, durationMs} = await execa(file, args, settings);
      if (stdout.match(/Linux/g)?.length !== HOSTS.length) throw new Error(`${file} missed some hosts:\n${stdout}`);
      return durationMs;
    };
  const ssh = ['ssh', '-n', '-F', sshd.config];
  // Its shared connections would outlive a round, and spare the next one its logins.
  const ansible = ['-i', list, '-f', JOBS, '--ssh-extra-args', `-F ${sshd.config}`, '-e', 'ansible_ssh_args=-C'];
  try {
    const samples = await interleaved(ROUNDS, {
      optui: timed('env', ...onAll, '--yes', 'uname'),
      'GNU parallel': timed('parallel', '--will-cite', '--tag', '-j', JOBS, '-a', list, ...ssh, '{}', 'uname'),
      Ansible: timed('ansible', ...ansible, '-m', 'raw', '-a', 'uname', 'all'),
    });
    const best = Math.min(median(samples['GNU parallel']), median(samples.Ansible));
    for (const [name, times] of Object.entries(samples))
      report(`uname on 200 hosts: ${name}`, median(times), 'ms', best);

    for (const mode of [['--yes'], ['--yes', '--results']]) {
      const peak = join(place.cwd, 'peak');
      await execa('time', ['-f', '%M', '-o', peak, ...onAll, ...mode, ...PRINT_10_MB], {...settings, stdout: 'ignore'});
      report(`10 MB from each: ${mode.join(' ')}`, Number(readFileSync(peak, 'utf8')) / 1024, 'MB');
    }
    const run = new Run([...onAll, ...PRINT_10_MB], place);
    await run.shows(/F1 Help/);
    run.send('\x12');
    await run.shows(/200\/200 done +200 ok/);
    report('10 MB from each: the results screen', run.peakMemory, 'MB');
    await run.end();
  } finally {
    sshd.stop();
  }
}
