import {chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {execaSync} from 'execa';
import {INIT_SHELLS} from '../../src/shell/dialect.ts';
import {integrationOf} from '../init-scripts.ts';
import {manPage} from './man-page.ts';

/** Writes the package into `folder`, and gives its path. */
export async function buildDeb(executable: string, licences: string, folder: string): Promise<string> {
  const {version, description} = JSON.parse(readFileSync('package.json', 'utf8'));
  const architecture = execaSync('dpkg', ['--print-architecture']).stdout;
  const deb = join(folder, `optui_${version}_${architecture}.deb`);
  const program = readFileSync(executable);
  const root = mkdtempSync(join(folder, 'deb-'));
  const add = (path: string, content: string | Buffer) => {
    mkdirSync(dirname(join(root, path)), {recursive: true});
    writeFileSync(join(root, path), content);
  };
  try {
    add('usr/bin/optui', program);
    chmodSync(join(root, 'usr/bin/optui'), 0o755);
    add('usr/share/man/man1/optui.1.gz', gzipSync(manPage(version), {level: 9}));
    add('usr/share/doc/optui/copyright', readFileSync(licences));
    for (const name of ['README.md', 'docs', 'examples', 'menus']) {
      cpSync(name, join(root, 'usr/share/doc/optui', name), {recursive: true});
    }
    for (const shell of INIT_SHELLS) {
      const {completionFile} = await integrationOf(shell);
      if (completionFile) add(completionFile.path, completionFile.text);
    }
    add(
      'DEBIAN/control',
      `Package: optui
Version: ${version}
Architecture: ${architecture}
Maintainer: The optui maintainers
Installed-Size: ${Number.parseInt(execaSync('du', ['-sk', root]).stdout, 10)}
Depends: libc6 (>= ${neededGlibc(program)}), libstdc++6
Section: utils
Priority: optional
Description: ${description}
 optui lists a command's options in a form, shows the exact quoted line and
 runs it. This package is one executable and needs no Node.js.
`,
    );
    // The builder's umask must not keep other users from running it.
    execaSync('chmod', ['-R', 'u=rwX,go=rX', root]);
    // Every dpkg reads gzip, and xz would take minutes.
    execaSync('dpkg-deb', ['--root-owner-group', '-Zgzip', '-z6', '--build', root, deb]);
    return deb;
  } finally {
    rmSync(root, {recursive: true, force: true});
  }
}

/** The newest version among the glibc symbols that the executable names. */
function neededGlibc(program: Buffer): string {
  const minors = Array.from(program.toString('latin1').matchAll(/\0GLIBC_2\.(\d+)/g), ([, minor]) => Number(minor));
  return `2.${Math.max(0, ...minors)}`;
}
