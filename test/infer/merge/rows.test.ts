import {expect, test} from 'vitest';
import {arrangeRows} from '../../../src/infer/merge/rows.ts';

test('--help and --version come last, but a version to choose does not', () => {
  const options = [{flags: ['-h', '--help']}, {flags: ['--version'], value: {}}, {flags: ['-a']}];
  expect(arrangeRows(options).map(({flags}) => flags[0])).toEqual(['--version', '-a', '-h']);
});

test.each([
  ['[(fast|slow):]<parcel>', 'parcel'],
  ['[[unit:]weight],[[unit:]size]', 'unit'],
  ['depot[:shelf[:box[:slot]]]', 'depot'],
])('the value %s is named %s, and shown whole in the help', (whole, name) => {
  const [option] = arrangeRows([{flags: ['-a'], description: 'Ship', value: {name: whole}}]);
  expect([option.value.name, option.help]).toEqual([name, `Ship\nValue: ${whole}`]);
});

test('a name that has lost its outer brackets gets them back', () => {
  expect(arrangeRows([{flags: ['-D'], value: {name: 'key>=<value'}}])[0].value.name).toBe('<key>=<value>');
});
