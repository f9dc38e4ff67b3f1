import {expect, test} from 'vitest';
import {readOptions} from '../../../src/infer/entry/options.ts';
import {brief} from './brief.ts';

const read = (head, text = '') => readOptions([{head, text}]);

test.each([
  ['-f, --file=FILE', '-f,--file=FILE'],
  ['-n NUM', '-n=NUM'],
  ['-o <file>', '-o=file'],
  ['--rsh=COMMAND, -e', '--rsh,-e=COMMAND'],
  ['-d --data', '-d,--data'],
  ['-k|--keep', '-k,--keep'],
  ['-ofile or --output=file', '-o,--output=file'],
  ['--color[=WHEN]', '--color[=WHEN]'],
  ['--color [WHEN]', '--color[=WHEN]'],
  ['--proxy [scheme://]host', '--proxy=[scheme://]host'],
  ['-F, --classify[=WHEN]', '-F; --classify[=WHEN]'],
  ['-i[SUFFIX], --in-place[=SUFFIX]', '-i,--in-place[=SUFFIX]'],
  ['-S[<keyid>], --gpg-sign[=<keyid>], --no-gpg-sign', '--no-gpg-sign; -S,--gpg-sign[=keyid]'],
  ['-L, --color[=<when>]', '-L,--color[=when]'],
  ['-c, -C NUM, --context[=NUM]', '-c; -C=NUM; --context[=NUM]'],
  ['--[no-]verify', '--verify not --no-verify'],
  ['--cache, --no-cache', '--cache; --no-cache'],
  ['--[no-]file <path>', '--file=path; --no-file'],
  ['--[section-]headers', '--section-headers; --headers'],
  ['-t, --type {a,b}', '-t,--type={a|b}'],
  ['--hash [md5|sha1]', '--hash={md5|sha1}'],
  ['--cookie <data|filename>', '--cookie=data|filename'],
  ['--name string', '--name=string'],
  ['--mode string[="fast"]', '--mode[=string]'],
  ['if=FILE', 'if==FILE'],
  ['-name pattern', '-name=pattern'],
  ['-perm -mode', '-perm=-mode'],
  ['-exec command ;', '-exec=command until'],
  ['-I<dir>', '-I=dir attached'],
  ['-Idirectory', '-I=directory attached'],
  ['-std=<name>', '-std=name attached'],
  ['-Wl,<options>', '-Wl,=options attached'],
  ['--size W H', '--size=W H x2'],
  ['--arg name value', '--arg=name value x2'],
  ['--cert <file name>', '--cert=file name'],
  ['--tags TAG [TAG ...]', '--tags=TAG greedy'],
  ['--tags <tags...>', '--tags=tags greedy'],
  ['--only=CODE[,CODE...]', '--only=CODE list'],
  ['--glob <GLOB>...', '--glob=GLOB*'],
  ['-v, --verbose...', '-v,--verbose*'],
  ['--unit=', '--unit='],
  ['-4, --ipv4, -6, --ipv6', '-4,--ipv4; -6,--ipv6'],
  ['-H, -L', '-H; -L'],
  ['--ours, --theirs', '--ours; --theirs'],
  ['--color=WHEN, --colour=WHEN', '--color,--colour=WHEN'],
  ['-1 ... -3', '-1; -2; -3'],
  ['-#, --bar', '-#,--bar'],
  ['-COUNT, --count=COUNT', '--count,-NUM=COUNT'],
  ['--sparse without any merging', '--sparse'],
  ['-NUM', '-NUM=NUM'],
  ['--with-<name>', ''],
  ['--', ''],
  ['NOTES', ''],
])('the heading %s', (head, expected) => {
  expect(brief(read(head))).toBe(expected);
});

test.each([
  [['-p, --style=slash', '--style=WORD'], '-p; --style={slash}'],
  [['-c, --check, --check=first', '-C, --check=quiet'], '-c; --check[={first|quiet}]; -C'],
  [['--save', '--save=WHERE'], '--save[=WHERE]'],
  [['-v', '-v, --verbose'], '-v,--verbose'],
  [['-h, --human', '-h, --help'], '-h,--human; --help'],
  [['--[no-]tags', '--no-tags'], '--tags not --no-tags'],
  [['-f, --file=file', '--file=ARCHIVE'], '-f,--file=file'],
])('the headings %j give each flag once', (heads, expected) => {
  expect(brief(readOptions(heads.map((head) => ({head, text: ''}))))).toBe(expected);
});

test.each([
  ['--from=FILE', 'Read names there.', {type: 'file'}],
  ['-o FILE', 'Write the report there.', {type: 'file', output: true}],
  ['--cacheDir string', '', {type: 'directory'}],
  ['--conf string', 'path to the settings', {type: 'path'}],
  ['--profile NAME', '', {}],
  ['--jobs N', '', {type: 'integer'}],
  ['--bytes NUM', 'It may have a suffix.', {}],
  ['--token TOKEN', 'Sign in (default: abc)', {type: 'secret'}],
  ['--user <user:password>', '', {type: 'secret'}],
  ['--password-file FILE', '', {type: 'file'}],
  ['--passphrase-fd n', '', {type: 'integer'}],
  ['--exclude=PATTERN', '', {literal: true}],
  ['--port P', 'Listen there (default: 80)', {default: '80'}],
  ['--name string', 'who to greet (default "big world")', {default: 'big world'}],
  ['--wait T', 'The default is 2.5 on most systems.', {default: '2.5'}],
  ['--wait T', 'The default is to go on.', {}],
  ['--tint <W>', 'Tint [possible values: on, off]', {choices: ['on', 'off']}],
  ['--tint W', "W is 'on', 'off', or 'auto'.", {choices: ['on', 'off', 'auto'], open: true}],
  ['--as W', 'Shape. One of: json|yaml.', {choices: ['json', 'yaml'], open: true}],
  ['--by W', 'order by W: none (-U), age (-t), name', {choices: ['none', 'age', 'name'], open: true}],
  ['--by W', 'Pick a key, for example: age, name, kind.', {}],
  ['--by W', 'It can be slow, or fail at once.', {}],
  [
    '--by W',
    'Order.\nage  Oldest first\nname  From A',
    {
      open: true,
      choices: [
        {value: 'age', description: 'Oldest first'},
        {value: 'name', description: 'From A'},
      ],
    },
  ],
  ['--skip LIST', 'A comma-separated list of steps', {separator: ','}],
])('the value of %s, described as %j', (head, text, expected) => {
  const {name: _, ...value} = read(head, text)[0].value;
  expect(value).toEqual(expected);
});

test.each([
  ['May be given multiple times.', true],
  ['Use twice for more.', true],
  ['This cannot be repeated.', undefined],
])('%j and repeating', (text, expected) => {
  expect(read('-v', text)[0].repeat).toBe(expected);
});

test('the first sentence is the description, and the rest is help', () => {
  const text = 'Skip some, e.g. logs. Others are kept.\nSee below.';
  expect(readOptions([{head: '-s', text, group: 'Choice'}])).toEqual([
    {flags: ['-s'], description: 'Skip some, e.g. logs', help: text, group: 'Choice'},
  ]);
  expect(read('-s', 'Skip some.')).toEqual([{flags: ['-s'], description: 'Skip some'}]);
});

test('long prose is cut', () => {
  const [{description, help}] = read('-s', 'word '.repeat(5000));
  expect(description.length).toBeLessThanOrEqual(110);
  expect(help.length).toBeLessThanOrEqual(1200);
});

test('a switch and its opposite, written out, conflict', () => {
  expect(read('--cache, --no-cache').map(({conflicts}) => conflicts)).toEqual([['--no-cache'], ['--cache']]);
});

test('a value whose parts are all in brackets is optional', () => {
  expect(read('-d[t][:name]')[0].value.optional).toBe(true);
});
