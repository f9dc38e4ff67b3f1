import {parseDocument} from '../document/parse.ts';
import {readText} from '../system/read-text.ts';
import {checkSpec} from './check.ts';
import {SPEC_FORMAT, type Spec} from './model.ts';
import {specSchema} from './schema.ts';
import {nestSubcommand} from './subcommand.ts';

export function readSpecFile(file: string): Spec {
  return parseSpec(readText(file), file);
}

export function parseSpec(source: string, file: string): Spec {
  const {$schema, version, ...spec} = parseDocument(source, file, specSchema, (data) => {
    if ((data.version ?? SPEC_FORMAT) === SPEC_FORMAT) return checkSpec(data);
    return [
      {path: ['version'], message: `this optui reads format ${SPEC_FORMAT}, not ${data.version}. Upgrade optui.`},
    ];
  });
  return nestSubcommand(spec);
}
