import {expect, test} from 'vitest';
import {Search} from '../../src/search/search.ts';

const ROWS = [
  {names: ['-r', '--recursive'], description: 'Go into each directory'},
  {names: ['-R'], description: 'Show the report'},
  {names: ['--remove'], description: 'Remove the source after copying'},
  {names: ['--compress'], description: 'Compress the archive'},
  {names: ['--extract'], description: 'Extract the archive'},
  {names: ['--maxdepth'], description: 'Stop at this level'},
  {names: [], description: 'Convert png to jpg'},
  {names: [], description: 'Convert jpg to png'},
  {names: [], description: 'Listen on a port', also: ['wait for a connection']},
];

async function found(text, rows = ROWS) {
  const search = new Search();
  await search.addRows(rows);
  return search.find(text).map(({names, description}) => names.at(-1) ?? description);
}

test.each([
  ['an exact flag', '-r', '--recursive'],
  ['a flag in its own case', '-R', '-R'],
  ['the start of a name', 'comp', '--compress'],
  ['another form of a word', 'directories', '--recursive'],
  ['synonyms', 'delete the original', '--remove'],
  ['a sentence with words that no row has', 'please could you unpack this archive for me', '--extract'],
  ['a typo', 'extarct archive', '--extract'],
  ['an unfinished last word', 'wait for a connec', 'Listen on a port'],
  ['a name written as two words', 'max depth', '--maxdepth'],
  ['the direction of a change', 'turn a jpg into a png', 'Convert jpg to png'],
  ['the kind of a value', 'convert holiday.png to holiday.jpg', 'Convert png to jpg'],
])('%s finds its row first', async (_, text, first) => {
  expect((await found(text))[0]).toBe(first);
});

test.each(['zzqqx', '--nonesuch', '((( *'])('%s finds nothing', async (text) => {
  expect(await found(text)).toEqual([]);
});

test('weight decides between equal matches, and a last row follows all others', async () => {
  const row = (name, more) => ({names: [name], description: 'Show the size', ...more});
  const rows = [row('--a', {weight: 2, isLast: true}), row('--b'), row('--c', {weight: 1.2})];
  expect(await found('size', rows)).toEqual(['--c', '--b', '--a']);
});
