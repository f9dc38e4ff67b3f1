import {mkdirSync, readdirSync, writeFileSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import * as z from 'zod/mini';
import {parseMenu} from '../src/catalogue/read.ts';
import {menuSchema} from '../src/catalogue/schema.ts';
import type {Recipe} from '../src/spec/model.ts';
import {readSpecFile} from '../src/spec/read.ts';
import {specSchema} from '../src/spec/schema.ts';
import {readToolFile, toolSchema} from '../src/spec/tool-file.ts';
import {readText} from '../src/system/read-text.ts';
import {compileRecipes} from './recipes.ts';

/** The bundled specs, tool files and menu as JSON, so that using them loads no YAML reader, and the editors' schemas. */
export async function compileData(dist: string): Promise<void> {
  const write = (file: string, data: unknown, indent?: number) => {
    mkdirSync(dirname(join(dist, file)), {recursive: true});
    writeFileSync(join(dist, file), JSON.stringify(data, undefined, indent));
  };
  for (const file of readdirSync('specs'))
    write(`specs/${basename(file, '.yaml')}.json`, readSpecFile(`specs/${file}`));
  const recipesByTool = new Map<string, Recipe[]>();
  for (const file of readdirSync('tools')) {
    const {facts, names, recipes} = readToolFile(`tools/${file}`);
    if (facts) for (const name of names) write(`facts/${name}.json`, facts);
    if (recipes) recipesByTool.set(basename(file, '.yaml'), recipes);
  }
  await compileRecipes(recipesByTool, write);
  write('menus/support.json', await parseMenu(readText('menus/support.yaml'), 'menus/support.yaml'));
  writeFileSync(join(dist, 'version'), JSON.parse(readText('package.json')).version);
  write('spec.schema.json', jsonSchema(specSchema), 2);
  write('tool.schema.json', jsonSchema(toolSchema), 2);
  write('menu.schema.json', jsonSchema(menuSchema), 2);
}

function jsonSchema(schema: z.ZodMiniType): object {
  return z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    // A list or a set of fields that is `converted` may also be written as plain text.
    override({zodSchema, jsonSchema}) {
      const {def} = zodSchema._zod;
      if (def.type !== 'pipe' || def.in._zod.def.type !== 'transform') return;
      if (jsonSchema.type === 'array' || jsonSchema.type === 'object') {
        Object.assign(jsonSchema, {type: [jsonSchema.type, 'string', 'number', 'boolean']});
      }
    },
  });
}
