import {expect, test} from 'vitest';
import {plain} from '../../../src/infer/roff/inline.ts';
import {readRoff} from '../../../src/infer/roff/read.ts';

const textOf = (source) =>
  readRoff(source)
    .map(({text}) => plain(text))
    .join(' / ');

test.each([
  ['fonts and dashes', '\\fB\\-\\-all\\fP \\f(CWx\\f[R] \\s-1Y\\s0', '--all x Y'],
  ['named characters', "\\(lqa\\(rq \\[u00E9] \\(:u \\e \\N'39'", '"a" é ü \\ \''],
  ['an escaped backslash', 'a\\\\fB', 'a\\fB'],
  ['comments', 'a \\" gone\n.\\" gone too\nb', 'a b'],
  ['a continued line', '.B a\\\nb', 'ab'],
  ['a joined line', 'a\\c\n.I b', 'ab'],
  ['alternating fonts', '.BR ls (1) ", " x', 'ls(1), x'],
  ['doubled quotes', '.B "say ""hi"""', 'say "hi"'],
  ['strings', '.ds - \\-\n.ds Nm tool\n\\*(Nm \\*-\\*-x \\*[none]', 'tool --x'],
  ['conditions', '.ie n a\n.el b\n.if t c\n.if !t d', 'a d'],
  ['a skipped block', '.if t \\{\\\n.if n \\{ a\n.\\}\nb\n.\\}\nc', 'c'],
  ['comparisons', ".if 'a'a' x\n.if 'a'b' y\n.nr n 2\n.if \\nn>1 z", 'x z'],
  ['macros', '.de Q\n<\\\\$2 \\\\$1>\n..\n.Q a "b c"', '<b c a>'],
  ['ignored lines', '.ig\na\n..\nb', 'b'],
  ['lines set as typed', '.nf\na\nb\n.fi\nc\nd', 'a / b / c d'],
  ['tables', '.TS\ntab(:);\nl l.\n-a:T{\nAll\nT}\n-b:Both\n.TE', '-a / All / -b / Both'],
  ['a macro that calls itself', '.de a\n.a\n.a\n..\n.a\nend', 'end'],
])('reads %s', (_, source, text) => expect(textOf(source)).toBe(text));

test.each([
  ['.Op Fl ab', '[-ab]'],
  ['.Op Fl f Ar file', '[-f file]'],
  ['.Fl Fl color Ns = Ns Ar when', '--color=when'],
  ['.Fl -all , Fl a', '--all, -a'],
  ['.Op Fl D Oo Ar host : Oc Ns Ar port', '[-D [host:]port]'],
  ['.Op Ar', '[file ...]'],
  ['.Sm off\n.Ar a : b\n.Sm on\nc', 'a:b c'],
  ['See\n.Xr ls 1 .', 'See ls(1).'],
  ['.Dq word ,', '"word",'],
  ['.Nm t\n.Nm', 't t'],
  ['.Bl -tag\n.It Xo Fl a\n.Ar n\n.Xc\nText\n.El', '-a n / Text'],
  ['.Bl -tag\n.El\n.It Fl b\nText', '-b / Text'],
])('reads the mdoc lines %j', (source, text) => expect(textOf(`.Sh X\n${source}`)).toBe(`X / ${text}`));

test('a string that doubles itself stays in step with the page', () => {
  const source = `.ds a xx\n${'.ds a \\*a\\*a\n'.repeat(200)}\\*a`;
  expect(textOf(source).length).toBeLessThan(200_000);
});
