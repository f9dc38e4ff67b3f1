import {expect, test} from 'vitest';
import {parseYaml} from '../../src/document/yaml.ts';

test.each([
  ['a code fence', '\n```yaml\na: b\n```\n'],
  ['a fence around JSON with comments', '~~~ json\n// about\n{\n  // why\n  "a": "b"\n}\n~~~'],
  ['a no-break space after a name', 'a:\xa0b'],
  ['one in JSON', '{"a":\xa0"b"}'],
])('%s is read past', (_, text) => expect(parseYaml(text, 'f').data).toEqual({a: 'b'}));

test('places stay those of the file as written', () => {
  expect(parseYaml('```\na:\xa0b\n```', 'f').locate(['a'])).toBe('f:2:4');
});

test.each([
  ['Here it is:\n```yaml\na: b\n```\nEnjoy.', 'f:2:1: this is a Markdown code fence'],
  ['a: {b:\xa0c}', 'f:1:5: a no-break space'],
  ['/* about */\n{"a": "b"}', 'f:1:1: a comment starts with #'],
])('in %j the cause is named', (text, message) => expect(() => parseYaml(text, 'f')).toThrow(message));

test('a file that would fill the heap is refused before it is read', () => {
  expect(() => parseYaml(`a: ${'[a],'.repeat(4_000_000)}`, 'f')).toThrow(/^f: reading this file takes about \d+ MiB/);
});
