import {expect, test} from 'vitest';
import {splitWords} from '../../src/shell/split.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

// The edits that broke working lines, made as a user makes them: by keys, in the forms of the installed tools.

const {enter} = KEY;
const toggle = (flag) => [flag, enter];
const set = (row, value) => [row, enter, ctrl('u'), value, enter];
const pick = (name) => [ctrl('f'), name, enter];

const XDG_CACHE_HOME = scratch();
const FILES = {'sub/in.txt': '', 'host:x': '', 'a=b': '', 'f.txt': '', 'g.txt': '', 'j.json': '', 'm.c': ''};
const words = (line) => splitWords(line, 'sh').map(({text}) => text);

async function open(line, keys) {
  const term = Term.optui(['--json', ...words(line)], {cwd: scratch(FILES), env: {XDG_CACHE_HOME}});
  await term.sees('F1 Help');
  // Debian ships no man page for gcc.
  if (term.output.includes('to learn its options')) term.send('n');
  term.send(...keys);
  return term;
}

test.each([
  ['zip -rdb a.zip dir', [], 'zip -rdb a.zip dir'],
  ['make -j 2', toggle('-k'), 'make -j 2 --keep-going'],
  ['make -j 2 all', set('-j', '4'), 'make -j 4 all'],
  ['git log -S a', toggle('--oneline'), 'git log -S a --oneline'],
  ['perl -e print', toggle('-w'), 'perl -e print -w'],
  [`jq --argjson a 1 '$a' j.json`, toggle('-c'), `jq --compact-output --argjson a 1 '$a' j.json`],
  ['python3 -m json.tool j.json', toggle('-O'), 'python3 -O -m json.tool j.json'],
  ['ffmpeg -i in.mp4 out.mp4', toggle('-re'), 'ffmpeg -re -i in.mp4 out.mp4'],
  ['zip -r b.zip sub', set('-x', '*.log'), `zip -r b.zip sub --exclude '*.log'`],
  ['head -2 f', toggle('-v'), 'head -2 --verbose f'],
  ['unzip a.zip -d out', toggle('-q'), 'unzip -q a.zip -d out'],
  ['scp', pick('host:x'), 'scp ./host:x'],
  [`awk '{print}'`, pick('a=b'), `awk '{print}' ./a=b`],
  ['tar -c -f o.tar -C sub', pick('in.txt'), 'tar -c -f o.tar -C sub in.txt'],
  ['zip -r b.zip sub', pick('g.txt'), 'zip -r b.zip sub g.txt'],
  ['env printenv B', set('NAME=VALUE', 'B=2'), 'env B=2 printenv B'],
  ['dd of=o', pick('f.txt'), 'dd of=o if=f.txt'],
  ['date', set('FORMAT', '%F'), 'date +%F'],
  ['gcc m.c', set('-l', 'm'), 'gcc m.c -lm'],
  ['convert in.png -resize 50% out.png', set('-density', '300'), 'convert -density 300 in.png -resize 50% out.png'],
  ['tail -2 f', toggle('-v'), 'tail --lines 2 --verbose f'],
])('%s', async (line, keys, expected) => {
  const term = await open(line, keys);
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  expect(JSON.parse(/\{"argv".*/.exec(term.output)[0]).argv).toEqual(words(expected));
});

test('an action after -o warns that it applies to one side', async () => {
  const term = await open('find sub -name a -o -name b', toggle('-delete'));
  await term.sees('-delete applies to one side of -o only');
});
