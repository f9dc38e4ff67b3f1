import {expect, test} from 'vitest';
import {manPage, specOfPage} from '../pages.ts';

const recipesOf = (roff, command = ['t']) =>
  specOfPage(manPage('t', `${command.join(' ')} [options]`, {}, `.SH EXAMPLES\n${roff}\n`), command).recipes;
const typed = (line) => `.RS\n.nf\n${line}\n.fi\n.RE\n`;
const listed = (recipes) => recipes.map(({name, run, shell}) => `${name}: ${run ?? `(shell) ${shell}`}`);

test.each([
  ['a sentence before', `To pack a box, run:\n${typed('$ t -p box')}`, ['Pack a box: t -p box']],
  ['a tag', '.TP\n.B t -p box\nPack a box. It takes a while.', ['Pack a box: t -p box']],
  [
    'a sentence after',
    't -a\n.PP\nShows all boxes.\n.PP\nt -b\n.PP\nShows big boxes.',
    ['Shows all boxes: t -a', 'Shows big boxes: t -b'],
  ],
  [
    'a comment',
    typed('# pack a box\nt -p box\nt -l  # list the boxes'),
    ['Pack a box: t -p box', 'List the boxes: t -l'],
  ],
  ['placeholders', `Pack it:\n${typed('t -p \\fIbox\\fR <OUT_FILE> {x}')}`, ['Pack it: t -p {box} {out_file} \\{x}']],
  ['a long line', `Pack it:\n${typed('t -p \\e\n  box')}`, ['Pack it: t -p box']],
  ['a pipeline', `Count them:\n${typed('ls *.box | t -c')}`, ['Count them: (shell) ls *.box | t -c']],
  ['its output', `List them:\n${typed('$ t -l\nred\nblue')}`, ['List them: t -l']],
  ['several steps', `Make and pack it:\n${typed('$ mkdir box\n$ t -p box')}`, []],
  ['a usage form', `Pack it:\n${typed('t [options] box')}`, []],
  ['prose', 'Note this:\n.PP\nt can also pack a crate.', []],
  ['a reference to the example before', `The same, but faster:\n${typed('t -f')}`, []],
])('an example with %s', (_, roff, recipes) => expect(listed(recipesOf(roff))).toEqual(recipes));

test('a recipe says where it came from, and asks before it may destroy something', () => {
  expect(recipesOf(`List them:\n${typed('t -l')}Erase a box:\n${typed('t -e box')}`)).toEqual([
    {name: 'List them', run: 't -l', source: 'man page'},
    {name: 'Erase a box', run: 't -e box', source: 'man page', danger: expect.any(String)},
  ]);
});

test("a subcommand's page gives only that subcommand's examples", () => {
  const roff = `Add it:\n${typed('t add box')}List them:\n${typed('t list')}`;
  expect(listed(recipesOf(roff, ['t', 'add']))).toEqual(['Add it: t add box']);
});
