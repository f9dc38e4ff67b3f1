import {expect, test} from 'vitest';
import {readHelp} from '../../../src/infer/help/read.ts';
import {brief, briefOperands} from '../entry/brief.ts';
import {SAMPLES} from './samples.ts';

const read = (format) => readHelp(SAMPLES[format], format === 'git' ? ['git', 'ship'] : ['ship']);
const option = (format, flag) => read(format).options.find(({flags}) => flags.includes(flag));

test.each([
  ['gnu', '-a,--all; --label[=WHEN]; -w,--weight-limit=GRAMS; --list; -r,--route={air|sea}', '[SOURCE]... [DEST]'],
  ['argp', '-l,--label[=TEXT]; -?,--help', 'PARCEL'],
  ['bsd', '-4; -6; -A; -q; -d=depot; -L=[host:]port; -w=weight', 'parcel...'],
  ['busybox', '-q; -d=DIR; --by-air; -v', '[FILE]...'],
  [
    'argparse',
    '-h,--help; --size=W H x2; -k,--kind={box|tube}; --tags=TAG greedy; -o,--out=OUT!; --fast; --cheap',
    'parcel [extra]...',
  ],
  ['subparsers', '-h,--help', ''],
  [
    'click',
    '--copies=INTEGER; --kind={box|tube}!; --sign; --no-sign; --air; --sea; --to=TEXT INTEGER x2; --help',
    '[PARCEL]...',
  ],
  ['typer', '--depot,-d=TEXT!; --sign; --no-sign; --help', 'PARCEL'],
  ['cobra', '-h,--help; --tag=stringArray*; --wait[={true|false}]; -c,--config=string', ''],
  ['kubectl', '-A,--all; -f,--filename=VALUE*; --limit=N; -o,--output={json|wide}', '[NAME]'],
  ['oldKubectl', '--strict[={true|false}]; -d,--depot=VALUE', ''],
  ['go', '-depot=string; -n=int; -sign[={true|false}]; -v', ''],
  ['clap', '-v,--verbose*; --kind={box|tube}; -h,--help', 'PARCEL...'],
  ['clapLong', '-k,--kind={box|tube}; --quiet; -h,--help', ''],
  ['commander', '-d,--depot={north|south}; -t,--tags=tags greedy; -l,--label[=text]; -h,--help', ''],
  ['yargs', '-v,--verbose*; -d,--depot=VALUE!; --kind={box|tube}; --tags=values greedy; --sign not --no-sign', ''],
  ['git', '-q,--quiet not --no-quiet; -m,--message=text; -S,--seal[=key]; --dry-run', 'path...'],
  ['crowded', '--air-mail-depot=depot name; -a,--all; --no-signature-needed; -f; -s; -n', 'url'],
  ['words', '-depot=name; -verbose', 'parcel'],
])('the options and operands of %s', (format, options, operands) => {
  expect(brief(read(format).options)).toBe(options);
  expect(briefOperands(read(format).operands)).toBe(operands);
});

test.each([
  ['gnu', {bundling: true}],
  ['argparse', {bundling: true}],
  ['git', {bundling: true}],
  ['bsd', {bundling: true, abbreviations: false}],
  ['clap', {bundling: true, abbreviations: false}],
  ['cobra', {bundling: true, abbreviations: false, globalOptions: false}],
  ['go', {abbreviations: false, bundling: false, singleDashLong: true, optionsFirst: true}],
  ['words', {abbreviations: false, bundling: false, attachedValues: false, doubleDash: false}],
])('the syntax of %s', (format, syntax) => {
  expect(read(format).syntax).toEqual(syntax);
});

test.each([
  ['gnu', 'Send parcels to a depot'],
  ['busybox', 'Send parcels'],
  ['click', 'Send parcels'],
  ['cobra', 'Look after depots'],
  ['bsd', undefined],
  ['go', undefined],
])('the description of %s', (format, description) => {
  expect(read(format).description).toBe(description);
});

test.each([
  ['gnu', '-a', {description: 'send every parcel; this overrides --only and its kin'}],
  ['gnu', '-w', {description: 'refuse what is heavier'}],
  ['gnu', '-r', {group: 'Routing', value: {choices: [{description: 'quick'}, {description: 'cheap'}]}}],
  ['busybox', '-d', {value: {type: 'directory'}}],
  ['argparse', '-o', {value: {type: 'file', output: true}}],
  ['argparse', '--fast', {conflicts: ['--cheap']}],
  ['click', '--copies', {description: 'Labels to print', value: {type: 'integer', default: '1'}}],
  ['cobra', '-c', {group: 'Global Flags', global: true, value: {type: 'file', default: 'ship.toml'}}],
  ['kubectl', '--limit', {description: 'Stop there', value: {type: 'integer', default: '500'}}],
  ['oldKubectl', '--strict', {description: 'If true, refuse a parcel that has no address at all'}],
  ['commander', '-d', {global: true, description: 'where to', value: {default: 'north'}}],
  ['yargs', '-d', {description: 'where the parcel goes when nothing else is known about it'}],
  ['git', '-m', {group: 'Label options', description: 'what it says'}],
  ['crowded', '-s', {description: 'be slow'}],
])('in %s, the details of %s', (format, flag, details) => {
  expect(option(format, flag)).toMatchObject(details);
});

test("cobra's own flags are not taken to reach its subcommands", () => {
  expect(option('cobra', '--tag').global).toBeUndefined();
});

test('an operand gets the text of its row', () => {
  expect(read('clap').operands[0].description).toBe('What to send');
});

const SEND = {name: 'send', aliases: ['s'], description: 'post a parcel', extends: 'inferred'};

test.each([
  ['subparsers', [SEND, {name: 'track', extends: 'inferred'}]],
  ['commander', [SEND]],
  ['yargs', [SEND]],
  ['gnu', undefined],
])('the subcommands of %s', (format, commands) => {
  expect(read(format).commands).toEqual(commands);
});

test.each([
  [
    'under titles of their own',
    'usage: ship <command>\n\nThe usual commands:\n\nat the desk\n   send   Post it\n\nlater on\n   track  Find it\n',
  ],
  ['run together', 'ship <command>\n\nAll commands:\n\n    send,\n    track\n'],
  ['after dashes', 'Usage: ship command\n\nCommands:\n  send - Post it\n  track - Find it\n'],
  ['with colons', 'USAGE\n  ship <command>\n\nMAIN COMMANDS\n  send:   Post it\n  track:  Find it\n'],
  ['in the usage alone', 'usage: ship send <parcel>\n   or: ship track [-q] <id>\n'],
])('subcommands %s', (_, text) => {
  expect(readHelp(text, ['ship']).commands.map(({name}) => name)).toEqual(['send', 'track']);
});

test.each([
  ['colours', (text) => text.replace(/--?\w+|Usage:/g, '\x1b[1;32m$&\x1b[0m')],
  ['overstriking', (text) => text.replace(/[A-Z-]/g, '$&\b$&')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['an error in front', (text) => `ship: invalid option -- 'h'\n${text}`],
])('%s: no change', (_, dress) => {
  for (const format of ['gnu', 'clap', 'go', 'kubectl'])
    expect(readHelp(dress(SAMPLES[format]), ['ship'])).toEqual(read(format));
});

test.each(['hello\n', '', 'ship: no such file: --help\n', 'Run it with\n--force if you must.\n'])(
  '%j gives nothing',
  (text) => {
    expect(readHelp(text, ['ship'])).toEqual({name: 'ship'});
  },
);

test('argparse is known where a narrow layout wraps its words, and its lists may be empty', () => {
  const text = `usage: ship [-h]\n\noptions:\n  -h, --help  show this help\n              message and exit\n  -t [T ...], --tags [T ...]\n  --to T [T ...]\n`;
  const {options, syntax} = readHelp(text, ['ship']);
  expect(syntax).toEqual({bundling: true});
  expect(options.slice(1)).toMatchObject([{flags: ['-t', '--tags'], value: {greedy: true, optional: true}}, {}]);
  expect(options[2].value).toEqual({name: 'T', greedy: true});
});

test.each([
  ['prose set in by a tab', 'Usage: ship send PARCEL\n\tSend one "PARCEL" from HERE to THERE\n'],
  ['an alias', 'Usage: ship send|s [options] PARCEL\n'],
  ['an option with its values', 'Usage: ship send [(-o|--output=)json|yaml] PARCEL\n'],
])('%s in the usage is no operand', (_, text) => {
  expect(briefOperands(readHelp(text, ['ship', 'send']).operands)).toBe('PARCEL');
});

test.each([
  ['-v, --v Level    how much to log', '-v,--v=Level'],
  ['-q, --quiet count    say less', '-q,--quiet*'],
  ['-d [ --depot ] arg    where from', '-d,--depot=arg'],
  ['-H/-h    show or hide names', '-H; -h'],
  ['-nNAME    who gets it', '-n=NAME attached'],
])('the row %j', (row, expected) => {
  expect(brief(readHelp(`Options:\n  ${row}\n`, ['ship']).options)).toBe(expected);
});

test("a command's text may stand below it", () => {
  const text = 'usage: ship <command>\n\nCommands:\n  send <parcel>\n    Send one parcel.\n\n  list\n    List them.\n';
  expect(readHelp(text, ['ship']).commands.map(({description}) => description)).toEqual([
    'Send one parcel',
    'List them',
  ]);
});
