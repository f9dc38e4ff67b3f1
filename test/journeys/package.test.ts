import {existsSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import {execa, execaSync} from 'execa';
import {beforeAll, describe, expect, test} from 'vitest';
import {packagingProblem} from '../../scripts/package/executable.ts';
import {OWN_OPTIONS} from '../../src/cli/arguments/options.ts';
import {pathWithoutNode} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {bash, inHome, KEEP_ARGS, keptArgs, tools} from '../helpers/shell.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

// The end of the run says so where this Node cannot be packaged.
describe.skipIf(packagingProblem())('the .deb, unpacked, with no Node on PATH', () => {
  const root = scratch();
  const share = join(root, 'usr/share');
  const withBin = (bin = scratch()) => ({PATH: `${bin}:${root}/usr/bin:${pathWithoutNode()}`});
  let deb = '';

  beforeAll(async () => {
    const folder = scratch();
    await execa('npx', ['tsx', 'scripts/package.ts', folder]);
    deb = join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.deb')),
    );
    await execa('dpkg-deb', ['--extract', deb, root]);
  }, 300_000);

  const output = (script, bin) => bash(script, {env: withBin(bin)}).stdout;

  test('it depends on the C libraries alone, and root owns its files', () => {
    expect(execaSync('dpkg-deb', ['--field', deb, 'Depends']).stdout).toMatch(/^libc6 \(>= 2\.\d\d\), libstdc\+\+6$/);
    expect(execaSync('dpkg-deb', ['--contents', deb]).stdout).toMatch(
      /^-rwxr-xr-x root\/root .* \.\/usr\/bin\/optui$/m,
    );
  });

  test.each([
    ['command -v node || optui --version', /^\d+\.\d+\.\d+$/],
    ['optui --list', /@disk/],
    ['eval "$(optui --init bash)"; type -t optui_widget', /^function$/],
    ['optui --yes @disk', /^Filesystem/],
    ['optui --from fig --usage git', /commit/],
    ['optui --search "free disk space"', /df/],
    ['optui --yes --print --line "sudo --user app ls -la"', /^sudo --user app ls -l -a$/],
  ])('%s', (script, wanted) => {
    expect(output(script)).toMatch(wanted);
  });

  test("Node's own options and bytes that are not UTF-8 reach the tool", () => {
    output(`optui --yes tool --env-file missing --inspect -- --env-file=x $'\\xff'`, tools({tool: KEEP_ARGS}));
    expect(keptArgs('latin1')).toEqual(['--env-file', 'missing', '--inspect', '--env-file=x', '\xff']);
  });

  test('a file is picked and packed from the form, whose first frame uses the compiled code inside', async () => {
    const cwd = scratch({'deep/a b.txt': ''});
    const term = new Term([`${root}/usr/bin/optui`, 'tar', 'czf', 'out.tgz'], {cwd, env: withBin()});
    await term.sees('^R Run');
    term.send(ctrl('f'), 'a b.txt');
    await term.sees(/❯.*deep\/a b\.txt/);
    term.send(KEY.enter);
    await term.sees("out.tgz 'deep/a b.txt'");
    term.send(ctrl('r'));
    expect(await term.status()).toBe(0);
    expect(execaSync('tar', ['tf', 'out.tgz'], {cwd}).stdout).toBe('deep/a b.txt');
    const [build] = readdirSync(inHome('.cache/optui/code'));
    expect(existsSync(inHome(`.cache/optui/code/${build}/start`))).toBe(false);
  });

  test('the man page has every option, and optui can read it', () => {
    const {stdout, stderr} = bash(`man --warnings -l ${share}/man/man1/optui.1.gz`);
    expect(stderr).toBe('');
    const spec = output(`MANPATH=${share}/man optui --from man --dump-spec optui`);
    for (const flag of Object.values(OWN_OPTIONS).flatMap(({flags}) => flags)) {
      expect(stdout).toContain(flag);
      expect(spec).toContain(flag);
    }
  });

  test.each([
    ['bash', ['bash', '--norc'], 'source SHARE/bash-completion/completions/optui'],
    ['zsh', ['zsh', '-f'], 'fpath+=SHARE/zsh/vendor-completions; autoload compinit; compinit -D -u'],
    ['fish', ['fish', '--no-config'], 'set fish_complete_path SHARE/fish/vendor_completions.d'],
  ])('%s completes an option', async (_, argv, setup) => {
    const term = new Term(argv, {env: withBin()});
    term.send(`${setup.replace('SHARE', share)}; echo read''y`, KEY.enter);
    await term.sees(/^ready$/m);
    term.send('optui --dump', KEY.tab);
    await term.sees('optui --dump-spec');
  });
});
