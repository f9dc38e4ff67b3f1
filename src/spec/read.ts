import {parseDocument} from '../document/parse.ts';
import {readText} from '../system/read-text.ts';
import {checkSpec} from './check.ts';
import type {Spec} from './model.ts';
import {specSchema} from './schema.ts';

export function readSpecFile(file: string): Spec {
  return parseSpec(readText(file), file);
}

export function parseSpec(source: string, file: string): Spec {
  const {$schema, version, ...spec} = parseDocument(source, file, specSchema, (data) => checkSpec(data));
  return spec;
}
