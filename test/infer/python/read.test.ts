import {execFileSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {readHelp} from '../../../src/infer/help/read.ts';
import {readPython} from '../../../src/infer/python/read.ts';
import {checkSpec} from '../../../src/spec/check.ts';
import {scratch} from '../../helpers/scratch.ts';
import {infer, namesIn} from '../pages.ts';
import {optionOf, shapes} from '../script/summary.ts';

const argparse = (body) => readPython(`import argparse\np = argparse.ArgumentParser(add_help=False)\n${body}\n`, 't');
const click = (decorators) => readPython(`import click\n@click.command()\n${decorators}\ndef main(**all): pass\n`, 't');

test.each([
  [`'-v', '--verbose', action='store_true', help='Say more'`, {flags: ['-v', '--verbose'], description: 'Say more'}],
  [`'-v', action='count'`, {repeat: true, value: undefined}],
  [`'--tag', action='append'`, {repeat: true, value: {name: 'TAG'}}],
  [`'--color', action=argparse.BooleanOptionalAction`, {negation: '--no-color', value: undefined}],
  [`'-n', type=int, default=3, help='Times (%(default)s), 5%%'`, {description: 'Times (3), 5%', value: {default: '3'}}],
  [`'--mode', choices=('a', 'b'), required=True`, {required: true, value: {choices: ['a', 'b']}}],
  [`'--level', type=int, choices=range(1, 4)`, {value: {type: 'integer', min: 1, max: 3}}],
  [`'--log', type=argparse.FileType('w')`, {value: {type: 'file', output: true}}],
  [`'--out-dir', type=Path`, {value: {type: 'directory'}}],
  [`'--password', default='x'`, {value: {type: 'secret', default: undefined}}],
  [`'--size', nargs=2, metavar=('W', 'H')`, {value: {name: 'W H', count: 2}}],
  [`'--skip', nargs='+'`, {value: {greedy: true}}],
  [`'--jobs', nargs='?'`, {value: {optional: true, nextWord: true}}],
  [`'--old', help=argparse.SUPPRESS`, {hidden: true}],
])('add_argument(%s)', (call, option) => {
  expect(argparse(`p.add_argument(${call})`).options).toMatchObject([option]);
});

test.each([
  ['a loop', `for name in ['a', 'b']:\n  p.add_argument(f'--{name}')`, '--a V, --b V'],
  ['a table', `T = {'-a': dict(action='count')}\nfor k, v in T.items(): p.add_argument(k, **v)`, '-a'],
  ['a helper', `def add(q, *f, **k): q.add_argument(*f, **k)\nadd(p, '-a', '--all', action='count')`, '-a|--all'],
  ['a short name', `add = p.add_argument\nadd('--a' + 'll')`, '--all V'],
  ['a function that nothing calls', `def main():\n  p.add_argument('-a')`, '-a V'],
  ['a condition', `if x: p.add_argument('-a')\nelse: p.add_argument('-a'); p.add_argument('-b')`, '-a V, -b V'],
  ['a name that is not known', `p.add_argument('-a')\np.add_argument('--' + name())`, '-a V'],
  ['text that only looks like code', `p.add_argument('-a') # p.add_argument('-b')\n"p.add_argument('-c')"`, '-a V'],
  ['a syntax error', `p.add_argument('-a')\nprint "old"\np.add_argument('-b')`, '-a V, -b V'],
  [
    'a first parser for one flag',
    `p.add_argument('-c')\np.parse_known_args()\nq = argparse.ArgumentParser(parents=[p])\nq.add_argument('-a')\nq.parse_args()`,
    '-h|--help, -c V, -a V',
  ],
  [
    'a class',
    `class App:\n  def __init__(self):\n    self.p = argparse.ArgumentParser()\n    self.fill()\n  def fill(self): self.p.add_argument('-a')\nApp().p.parse_args()`,
    '-h|--help, -a V',
  ],
  [
    'a subclass',
    `class P(argparse.ArgumentParser):\n  def error(self, m): pass\nq = P()\nq.add_argument('-a')\nq.parse_args()`,
    '-h|--help, -a V',
  ],
  ['optparse', `from optparse import OptionParser\nq = OptionParser()\nq.add_option('-a')`, '-h|--help, -a V'],
])('options are found through %s', (_, body, expected) => expect(shapes(argparse(body))).toBe(expected));

const SHELF = `#!/usr/bin/env python3
"""Keep a shelf of books."""
import argparse
FORMATS = ["epub", "pdf"]
def build():
    parser = argparse.ArgumentParser(description=__doc__)
    noise = parser.add_argument_group("noise").add_mutually_exclusive_group()
    noise.add_argument("-q", "--quiet", action="store_true")
    noise.add_argument("-v", "--verbose", action="count")
    commands = parser.add_subparsers(dest="command")
    add = commands.add_parser("add", aliases=["a"], help="Put books on the shelf")
    add.add_argument("--format", choices=FORMATS, required=True)
    add.add_argument("--size", nargs=2)
    add.add_argument("files", nargs="+", help="The books")
    commands.add_parser("list").add_argument("shelf", nargs="?")
    return parser
if __name__ == "__main__":
    build().parse_args()
`;

test("groups, subcommands and operands agree with argparse's own help", async () => {
  const script = `${scratch({shelf: SHELF})}/shelf`;
  const {spec, sources, needsConsent} = await infer(script);
  expect([sources, needsConsent, spec.description]).toEqual([['script'], false, 'Keep a shelf of books']);
  expect(optionOf(spec, '-q')).toMatchObject({group: 'Noise', conflicts: ['--verbose']});
  expect(spec.commands).toMatchObject([
    {name: 'add', aliases: ['a'], operands: [{type: 'path', required: true, repeat: true, description: 'The books'}]},
    {name: 'list', operands: [{name: 'shelf'}]},
  ]);
  const help = execFileSync('python3', [script, 'add', '--help'], {encoding: 'utf8'});
  expect(shapes(spec.commands[0])).toBe(shapes(readHelp(help, ['shelf', 'add'])));
});

test.each([
  [`'--all', '-a', is_flag=True, help='Everything'`, [{flags: ['-a', '--all'], value: undefined}]],
  [`'--count', '-c', 'n', default=1`, [{flags: ['-c', '--count'], value: {type: 'integer', default: '1'}}]],
  [`'--shout/--no-shout'`, [{flags: ['--shout'], negation: '--no-shout'}]],
  [`'--upper/--lower'`, [{conflicts: ['--lower']}, {flags: ['--lower']}]],
  [`'-v', count=True`, [{repeat: true, value: undefined}]],
  [`'-m', multiple=True, type=click.Choice(['a', 'b'])`, [{repeat: true, value: {choices: ['a', 'b']}}]],
  [`'--to', type=click.Path(file_okay=False), required=True`, [{required: true, value: {type: 'directory'}}]],
  [`'--port', type=click.IntRange(1, 99)`, [{value: {type: 'integer', min: 1, max: 99}}]],
  [`'--at', type=(int, int)`, [{value: {count: 2}}]],
  [`'--pin', hide_input=True`, [{value: {type: 'secret'}}]],
])('click.option(%s)', (call, options) => {
  expect(click(`@click.option(${call})`).options).toMatchObject([...options, {flags: ['--help']}]);
});

test("click's groups, shared decorators and arguments", () => {
  const source = `from click import argument, command, group, option, pass_context, version_option
def shared(f):
    for each in [option('--dry-run', is_flag=True)]: f = each(f)
    return f
@group(context_settings={'help_option_names': ['-h', '--help']})
@version_option('1')
def cli():
    """Move things.

    More."""
@cli.command()
@shared
@argument('src', nargs=-1)
@argument('dst')
@pass_context
def copy_all(ctx): "Copy them."
@command
def other(): pass
cli.add_command(other, name='wipe')
`;
  const spec = readPython(source, 't');
  expect([spec.description, shapes(spec), namesIn(spec)]).toEqual([
    'Move things',
    '--version, -h|--help',
    ['copy-all', 'wipe'],
  ]);
  expect(spec.commands[0]).toMatchObject({
    description: 'Copy them',
    options: [{flags: ['--dry-run']}, {}],
    operands: [
      {name: 'SRC', repeat: true},
      {name: 'DST', required: true},
    ],
  });
  expect(checkSpec(spec)).toEqual([]);
});

test.each([
  'def f(): f(); f(); f(); f(); f(); f(); f(); f(); f()\nf()',
  `a = 'x'\n${'a = a + a\n'.repeat(100)}`,
  `a = [1]\n${'a = [*a, *a] + a\n'.repeat(100)}for b in a:\n for c in a: pass`,
  `a = ${'['.repeat(5000)}`,
  `a = [1]\n${'a = [a, a]\n'.repeat(100)}b = sorted(a)\np.add_argument('-b', default=a, help='%(default)s')`,
])('a script that would never end is read all the same: %#', (body) => {
  expect(shapes(argparse(`p.add_argument('-a')\n${body}`))).toMatch(/^-a V/);
});
