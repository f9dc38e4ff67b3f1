import {readdirSync, readFileSync, writeFileSync} from 'node:fs';

/** The licences of the packages whose code is in the bundle. */
export function writeNotices(bundledFiles: string[], target: string): void {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const {name, version, license} = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const files = readdirSync(folder, {recursive: true, encoding: 'utf8'}).filter((file) =>
      /^(build\/)?licen[cs]e[^/]*$/i.test(file),
    );
    const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  writeFileSync(target, `${notices.join(`\n\n${'-'.repeat(79)}\n\n`)}\n`);
}
