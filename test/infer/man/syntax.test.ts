import {expect, test} from 'vitest';
import {brief, briefOperands} from '../entry/brief.ts';
import {manPage, optionIn, specOfPage} from '../pages.ts';

const list = (title, items) =>
  `.SH ${title}\n${Object.entries(items)
    .map(([head, text]) => `.TP\n${head}\n${text}\n`)
    .join('')}`;
const described = (...heads) => Object.fromEntries(heads.map((head) => [head, 'Text.']));
const read = (synopsis, options, more) => specOfPage(manPage('t', synopsis, options, more));
const prose = (text) => `.SH DESCRIPTION\n${text}\n`;
const example = (line) => `.SH EXAMPLES\nTo show it all:\n.PP\n${line}\n`;

test.each([
  ['-\\fInumber\\fR, -n \\fInumber\\fR', '-n,-NUM=number'],
  ['-NUM', '-NUM=NUM'],
  ['-WIDTH, --width=WIDTH', '--width,-NUM=WIDTH'],
  ['+[num]', '+NUM=num'],
  ['+fast, +nofast', '+fast not +nofast'],
  ['+[no]fast', '+fast not +nofast'],
  ['+wait=T', '+wait==T'],
  ['+size[=B]', '+size; +size==B'],
  ['+|-w', '+w; -w'],
  ['--set name JSON-text', '--set=name JSON-text x2'],
  ['--link \\fIsource\\fR \\fIfile\\fR', '--link=source file x2'],
  ['-p port ranges', '-p=port ranges'],
  ['-a, --all, -b, --brief, --count', '-a,--all; -b,--brief; --count'],
  ['--all / -a and --brief / -b', '--all,-a; --brief,-b'],
  ['-nb, --no-beep', '-nb,--no-beep'],
])('the heading %s gives %s', (head, options) => {
  expect(brief(read('t [options] file', described(head)).options)).toBe(options);
});

test.each([
  ['-\\fIsignal\\fR', 'Text.', {value: {matches: expect.stringContaining('A-Z')}}],
  ['-k[:track] \\fIkind\\fR', 'Text.', {flags: ['-k'], suffix: ':', value: {name: 'kind'}}],
  ['-j [\\fIjobs\\fR]', 'Text.', {value: {optional: true, nextWord: true}}],
  ['-m \\fIunit\\fR', 'Load it. All remaining arguments are passed to the unit.', {endsOptions: true}],
])('the heading %s with the text %j gives %j', (head, text, option) => {
  expect(read('t [options]', {[head]: text}).options).toMatchObject([option]);
});

test('a page that keeps the columns of a help text', () => {
  const rows = '  -grain geometry    width and height of a grain\n\n  -soften    remove hard edges\n';
  expect(brief(read('t file', {}, prose(rows)).options)).toBe('-grain=geometry; -soften');
});

test.each([
  ['t [-ab] file', '', true],
  ['t [options] file', prose('Single-letter options may be combined.'), true],
  ['t [options] file', example('t -ba x'), true],
  ['t [-ab] file', prose('Options cannot be combined.'), false],
  ['t [options] file', prose('Options can be combined with a file.'), undefined],
  ['t [options] file', example('t -bz x'), undefined],
])('with %j and %j, bundling is %s', (synopsis, more, bundling) => {
  expect(read(synopsis, described('-a', '-b'), more).syntax.bundling).toBe(bundling);
});

test.each([
  ['t [options]', ['a', 'u', 'x'], example('t xa'), 'a; u; x', 'anywhere'],
  ['t [-]key box', ['a', 'u', 'x'], '', 'a; u; x', 'first'],
  ['t [options] file', ['a', 'u', 'x'], '', '', undefined],
  ['t [options]', ['from=FILE', 'step=N'], '', 'from==FILE; step==N', undefined],
  ['t [options]', ['-o OPTION', 'step=N'], '', '-o=OPTION', undefined],
  ['t [options]', ['-o OPTION', 'step=N'], example('t step=2'), '-o=OPTION; step==N', undefined],
  ['t [options]', ['-q', 'step=N'], '', '-q; step==N', undefined],
  ['t [\\fBvia\\fR \\fIport\\fR] \\fIhost\\fR', ['via port', 'quick', 'host'], '', 'via=port; quick', undefined],
  ['t [options] host', ['-q', 'host'], example('t host'), '-q', undefined],
])('%j with the items %j and %j has the options %j', (synopsis, heads, more, options, bareLetters) => {
  const spec = read(synopsis, described(...heads), more);
  expect([brief(spec.options), spec.syntax.bareLetters]).toEqual([options, bareLetters]);
});

test('one letter with a meaning for each mode', () => {
  const lists =
    list('QUERY OPTIONS', described('-c, --changes', '-q, --quiet')) +
    list('OPTIONS FOR -R', described('-c, --cascade', '-q, --quiet'));
  const {options} = read('t <operation> [options]', described('-Q, --query', '-R, --remove'), lists);
  expect(options.slice(2).map(({flags, when}) => [flags.join(), when])).toEqual([
    ['-q,--quiet', undefined],
    ['-c,--changes', ['-Q']],
    ['-c,--cascade', ['-R']],
  ]);
});

test('options go where the synopsis shows them', () => {
  const last = read('t [-q] box [-x files] [-d dir]', described('-q', '-x files', '-d dir'));
  expect(last.options.map(({place}) => place)).toEqual([undefined, 'last', 'last']);
  expect(optionIn(last, '-x').value.greedy).toBe(true);

  expect(read('t action [options] [file...]', described('-q')).syntax.place).toEqual({before: 'file'});

  const heads = described('-i file', '-y (global)', '-r (input)', '-s (output)', '-t (input/output)');
  const {options} = read('t [global options] [input options] -i file [output options] target', heads);
  expect(options.map(({place}) => place)).toEqual([undefined, 'first', {before: '-i'}, {before: 'target'}, undefined]);
});

test.each([
  ['t [+FORMAT]', '', [{name: 'FORMAT', prefix: '+'}]],
  ['t [<rev>] [[--] <path>...]', '', [{name: 'rev'}, {afterDoubleDash: true}]],
  ['t [NAME=VALUE]... COMMAND [ARG]...', 'Run a command slowly.', [{matches: '^[^=]+='}, {runs: 'command'}]],
  ['t COMMAND [ARG]...', 'Keep a list of books.', [{name: 'COMMAND'}, {name: 'ARG'}]],
  ['t DELAY', 'DELAY is a number of seconds.', [{description: 'A number of seconds'}]],
  ['t \\fIbox\\fR', 'It packs each \\fIbox\\fR by size.', [{description: 'It packs each box by size'}]],
])('%j described as %j has the operands %j', (synopsis, text, operands) => {
  expect(read(synopsis, {}, prose(text)).operands).toMatchObject(operands);
});

test('flags that share a value in the synopsis leave no operand behind', () => {
  const spec = read("t [ [-e|-E] 'code' ] [file]", {});
  expect([brief(spec.options), briefOperands(spec.operands)]).toEqual(['-e=code; -E=code', '[file]']);
});
