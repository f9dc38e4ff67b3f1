import {readdirSync} from 'node:fs';
import {join} from 'node:path';
import {parseYaml} from '../../document/yaml.ts';
import {attempt} from '../../system/error.ts';
import {readText} from '../../system/read-text.ts';
import {isFolder, statOf} from '../../system/which.ts';
import type {VariableFiles, Variables} from './inventory.ts';
import {variablesIn} from './yaml.ts';

const ENDINGS = ['', '.yml', '.yaml', '.json'];
const VARIABLE_FILE = /^[^.](?:[^.]*(?<!~)|.*\.(?:ya?ml|json))$/;

/** The `group_vars` and `host_vars` folders in `folder`. A file is read when it is first needed. */
export function variableFilesIn(folder: string): VariableFiles {
  const listed = (kind: string) => new Set(attempt(() => readdirSync(join(folder, kind))));
  const names = {group_vars: listed('group_vars'), host_vars: listed('host_vars')};
  const known = new Map<string, Variables>();
  return (kind, owner) => {
    const name = ENDINGS.map((ending) => owner + ending).find((each) => names[kind].has(each));
    if (name === undefined) return new Map();
    const path = join(folder, kind, name);
    const variables = known.get(path) ?? new Map(filesAt(path).flatMap((file) => [...readVariables(file)]));
    known.set(path, variables);
    return variables;
  };
}

function filesAt(path: string): string[] {
  if (!isFolder(path)) return statOf(path)?.isFile() ? [path] : [];
  const names = (attempt(() => readdirSync(path)) ?? []).filter((name) => VARIABLE_FILE.test(name));
  return names.sort().flatMap((name) => filesAt(join(path, name)));
}

/** An encrypted file is passed over: it holds passwords, which ssh is never given. */
function readVariables(file: string): Variables {
  const text = readText(file);
  return text.startsWith('$ANSIBLE_VAULT') ? new Map() : variablesIn(parseYaml(text, file, {keepsEmpty: true}).data);
}
