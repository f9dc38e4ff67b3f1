import {describe, expect, test} from 'vitest';
import {readPage} from '../../../src/infer/man/page.ts';
import {readListedCommand} from '../../../src/infer/man/read.ts';
import {brief, briefOperands} from '../entry/brief.ts';
import {flagsIn, manPage, namesIn, optionIn, specOfPage} from '../pages.ts';

describe('a list of options', () => {
  test.each([
    ['help2man', '.TP\n\\fB\\-o\\fR, \\fB\\-\\-out\\fR=\\fI\\,FILE\\/\\fR\nWrite here'],
    ['help2man with a run-on line', '.HP\n\\fB\\-o\\fR, \\fB\\-\\-out\\fR=\\fIFILE\\fR\n.IP\nWrite here'],
    ['DocBook', '.PP\n\\-o, \\-\\-out=<FILE>\n.RS 4\nWrite here\\&.\n.RE'],
    ['Asciidoctor', '.sp\n\\fB\\-o\\fP, \\fB\\-\\-out\\fP \\fIFILE\\fP\n.RS 4\nWrite here.\n.RE'],
    [
      'pod2man',
      '.IP "\\fB\\-o\\fR \\fIFILE\\fR" 4\n.IX Item "x"\n.PD 0\n.IP "\\fB\\-\\-out=\\fR\\fIFILE\\fR" 4\n.PD\nWrite here.',
    ],
    ['Texinfo, in quotes', '.ie n .IP """\\-o FILE""" 4\n.el .IP x\n.IP """\\-\\-out=FILE""" 4\nWrite here.'],
    ['a second tag', '.TP\n.BI \\-o " FILE"\n.TQ\n.BI \\-\\-out= FILE\nWrite here.'],
    ['Sphinx', '.de1 INDENT\n. RS \\\\$1\n..\n.INDENT 0.0\n.TP\n.B \\-o, \\-\\-out <FILE>\nWrite here.'],
    ['md2man', '.PP\n\\fB-o\\fP, \\fB--out\\fP=FILE\n\tWrite here'],
    ['ronn', '.IP "\\(bu" 4\n\\fB\\-o\\fR/\\fB\\-\\-out FILE\\fR:\n.IP\nWrite here.'],
    ['subsections', '.SS "\\-o, \\-\\-out=FILE"\nWrite here.'],
  ])('as written by %s', (_, list) => {
    const {options} = specOfPage(`.SH OPTIONS\n${list}\n`);
    expect(brief(options)).toBe('-o,--out=FILE');
    expect(options[0]).toMatchObject({description: 'Write here', value: {type: 'file'}});
  });

  test('in mdoc', () => {
    const spec = specOfPage(
      '.Sh NAME\n.Nm t\n.Nd try things\n.Sh SYNOPSIS\n.Nm\n.Op Fl ab\n.Op Fl o Ar dir\n.Ar source ... target\n' +
        '.Sh DESCRIPTION\n.Bl -tag\n.It Fl a Em all\nTake all.\n.It Fl o Ar dir\nWork in\n.Ar dir .\n.El\n',
    );
    expect([spec.description, brief(spec.options), briefOperands(spec.operands)]).toEqual([
      'try things',
      '-a; -o=dir; -b',
      'source... target',
    ]);
  });

  test('set as typed', () => {
    const {options} = specOfPage('.SH OPTIONS\n.nf\n-a      All\n-b      Both\n-n NUM  Count\n.fi\n');
    expect(brief(options)).toBe('-a; -b; -n=NUM');
  });
});

test.each([
  ['a value glued to its letter', '.TP\n\\fB\\-O\\fIlevel\\fR\nx', '-O=level attached'],
  ['a placeholder for the whole flag', '.TP\n\\fB\\-s\\fR, \\fB\\-\\fISIGNAL\\fR\nx', '-s,-NUM=signal'],
  ['long flags that only share their prose', '.IP \\-\\-user=U\n.IP \\-\\-host=H\nx', '--user=U; --host=H'],
  ['a range', '.TP\nN\\-M\nx\n.TP\n\\-M\nx\n.TP\n\\-c\nx', '-c'],
  ['any digit', '.TP\n\\-# \\-\\-fast\nThe digit sets the speed.', '--fast'],
  ['an example inside an item', '.TP\n\\-\\-p X\nx\n.RS\n.TP\n\\-\\-p \\-ftp\nx\n.RE', '--p=X'],
  ['a list of values', '.TP\n\\-m MODE\nx\n.RS\n.TP\nfast\nQuick\n.TP\nslow\nSure\n.RE', '-m={fast|slow}'],
  [
    'dashes in other sections',
    '.TP\n\\-a\nx\n.SH EXAMPLES\n.TP\n\\-b\nx\n.SH "CONDITIONAL EXPRESSIONS"\n.TP\n\\-f file\nx',
    '-a',
  ],
  ['a converted double dash', '.sp\n\\fB–all\\fP\n.RS\nx\n.RE', '--all'],
])('understands %s', (_, list, expected) => {
  expect(brief(specOfPage(`.SH OPTIONS\n${list}\n`).options)).toBe(expected);
});

test('sections and subsections become groups', () => {
  const {options} = specOfPage('.SH OPTIONS\n.TP\n-a\nx\n.SS Output\n.TP\n-b\nx\n.SH "NETWORK OPTIONS"\n.TP\n-c\nx\n');
  expect(options.map(({group}) => group)).toEqual([undefined, 'Output', 'Network options']);
});

test('the synopsis gives a value that the list leaves out', () => {
  const spec = specOfPage(manPage('t', 't [-u, --user NAME] [-q]', {'-u, --user': 'Whose.'}));
  expect(brief(spec.options)).toBe('-u,--user=NAME; -q');
});

test("a sibling tool's options and forms are left out", () => {
  const page = manPage('t, u', 't FILE\n.br\nu HOST PORT', {'-a': 'Both.', '-k': 'Kill. (u only.)'});
  expect([flagsIn(specOfPage(page)), briefOperands(specOfPage(page).operands)]).toEqual([['-a'], 'FILE']);
  expect(flagsIn(specOfPage(page, ['u']))).toEqual(['-a', '-k']);
});

test.each([
  ['t [OPTION]... COMMAND [ARG]...', {optionsFirst: true}],
  ['t {c|t|x}[vf] [ARG...]\n.br\nt -c [FILE...]', {oldStyle: true}],
  ['t [-L] [path...] [expression]', {operandsFirst: true}],
])('%j shows how words are read', (synopsis, syntax) => {
  expect(specOfPage(manPage('t', synopsis)).syntax).toEqual(syntax);
});

describe('subcommands', () => {
  const list = '.SH COMMANDS\n.TP\nstart UNIT...\nStart them.\n.TP\nstop, halt\nStop all.\n';

  test('from a list, where they share the options', () => {
    const spec = specOfPage(manPage('t', 't [OPTIONS] COMMAND', {'-q': 'Quiet.'}, list));
    expect(spec.commands).toEqual([
      {name: 'start', description: 'Start them', extends: 'inferred'},
      {name: 'stop', aliases: ['halt'], description: 'Stop all', extends: 'inferred'},
    ]);
    expect(spec.syntax.globalOptions).toBe(true);
  });

  test('not from a list of commands that are typed inside the tool', () => {
    expect(specOfPage(manPage('t', 't [OPTIONS] FILE', {}, list)).commands).toEqual([]);
  });

  test('from the synopsis, each with the options that its form shows', () => {
    const page = manPage('t', '.nf\nt [-v]\nt add [-f] <name>\nt drop <name>\n.fi', {
      '-v': 'Say.',
      '-f, --force': 'Insist.',
    });
    expect([namesIn(specOfPage(page)), flagsIn(specOfPage(page))]).toEqual([['add', 'drop'], ['-v']]);
    const add = readListedCommand(readPage(page, ['t']), ['t'], 'add');
    expect([optionIn(add, '--force').description, briefOperands(add.operands)]).toEqual(['Insist', 'name']);
  });
});

test.each([
  ['t [<branch>]\nt [<tree>] <pathspec>...', '[branch] [pathspec]...'],
  ['t -A ARCHIVE ARCHIVE\nt -c [FILE...]', '[FILE]...'],
  ['t [+abC] [+o name] [user@] host', 'host'],
  ["t 'program text' [file...]", 'program text [file]...'],
  ['t pkg [{=version | /release}]...', 'pkg...'],
])('the synopsis %j has the operands %j', (synopsis, operands) => {
  expect(briefOperands(specOfPage(manPage('t', `.nf\n${synopsis}\n.fi`)).operands)).toBe(operands);
});

test.each([
  ['Specifies a per-user settings file for t.', 'file'],
  ['Specifies the file format.', undefined],
  ['Private key file name.', 'file'],
])('the prose %j gives a value the type %s', (prose, type) => {
  const {options} = specOfPage(manPage('t', 't', {'-k thing': prose}));
  expect(options[0].value.type).toBe(type);
});

test('the synopsis gives a long spelling that the list leaves out', () => {
  const spec = specOfPage(manPage('t', 't [-a, --all] [-c, --no-fold]', {'-a': 'All.', '-c': 'Flat.'}));
  expect(brief(spec.options)).toBe('-a,--all; -c,--no-fold');
});
