import {parseMenu} from '../../catalogue/read.ts';
import {parseYaml} from '../../document/yaml.ts';
import {parseAnySpec} from '../../infer/formats/list.ts';
import {doubtsAbout} from '../../spec/check.ts';
import {EXIT, UserError} from '../../system/error.ts';
import {print, tell, warn} from '../../system/output.ts';
import {readText} from '../../system/read-text.ts';
import {counted} from '../../text/suggest.ts';
import {visible} from '../../text/visible.ts';

/** Goes on past a bad file, so that one run names every fault. */
export async function checkFiles(files: readonly string[]): Promise<number> {
  if (files.length === 0) throw new UserError('--check needs the files to validate: optui --check FILE...');
  let status = 0;
  for (const file of files) {
    try {
      print(visible(`${file}: ok, ${await summaryOf(readText(file), file)}`));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      tell(error.message);
      status = EXIT.error;
    }
  }
  return status;
}

async function summaryOf(text: string, file: string): Promise<string> {
  if (isMenu(text, file)) {
    const {shortcuts, warnings, doubts = []} = await parseMenu(text, file);
    [...warnings, ...doubts].forEach(warn);
    return `a menu with ${counted(shortcuts.length, 'shortcut')}`;
  }
  const spec = await parseAnySpec(text, file);
  for (const doubt of doubtsAbout(spec)) warn(`${file}: ${doubt}`);
  return `a spec for ${spec.name} with ${counted(spec.options?.length ?? 0, 'option')}`;
}

function isMenu(text: string, file: string): boolean {
  if (/\.(cheat(\.md)?|toml)$/i.test(file)) return true;
  // Spares a large spec a second reading.
  if (!/\b(?:shortcuts|title|variables)["']?\s*:/.test(text)) return false;
  const fields = Object.keys(parseYaml(text, file).data ?? {});
  return (
    fields.includes('shortcuts') ||
    (!fields.includes('name') && fields.some((name) => name === 'title' || name === 'variables'))
  );
}
