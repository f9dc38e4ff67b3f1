import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';

const read = (path) => readFileSync(`${import.meta.dirname}/../../${path}`, 'utf8');

function fieldNames(schema) {
  if (typeof schema !== 'object' || schema === null) return [];
  return [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(fieldNames)];
}

test('the manual explains every field of the published schema', () => {
  const names = new Set(fieldNames(JSON.parse(read('dist/spec.schema.json'))));
  expect(names).toContain('flags');
  expect([...names].filter((name) => !read('docs/specs.md').includes(`\`${name}\``))).toEqual([]);
});
