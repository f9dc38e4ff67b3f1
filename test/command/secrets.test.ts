import {expect, test} from 'vitest';
import {setOption} from '../../src/command/edit.ts';
import {explain} from '../../src/command/explain.ts';
import {lineOf} from '../../src/command/line.ts';
import {parseWords} from '../../src/command/parse.ts';
import {planOf} from '../../src/command/plan.ts';
import {fillMasks, markSecrets, storedWords, withMasksMarked} from '../../src/command/secrets.ts';
import {argvOf, draftOf, invocationOf, problemsIn, specOf, wordsOf} from './example.ts';

const SPEC = specOf(`
options:
  - {flags: [-v]}
  - {flags: [-u, --topic], value: {}}
  - {flags: [-k, --token], value: {type: secret}}
  - {flags: [--pin], value: {type: secret, choices: [hunter3]}}
  - {flags: [pass=], value: {type: secret}}
operands:
  - {name: FILE, type: file}
`);

test.each([
  ['--token hunter2', '', 't --token ****'],
  ['--tok=hunter2', '', 't --token=****'],
  ['-vkhunter2', '', 't -v -k****'],
  ['pass=hunter2', '', 't pass=****'],
  ['--pin hunter2', '', 't --pin ****'],
  ['--tokn hunter2', '', 't --tokn ****'],
  ['--tokn=hunter2', '', 't --tokn=****'],
  ['--to hunter2', '', 't --to ****'],
  ['-Qkhunter2', '', 't -Qk****'],
  ['file -Qk hunter2', '', 't file -Qk ****'],
  ['--token', 'hunter2 x', 't --token **** x'],
  ['', '--token hunter2 -k hunter2 pass=hunter2 -uk', 't --token **** -k **** pass=**** -uk'],
])('"%s" with the tail "%s" shows its secret nowhere', (typed, tailLine, shown) => {
  const [draft, tail] = [draftOf(SPEC, typed), wordsOf(tailLine)];
  const invocation = invocationOf(SPEC, draft, {tail});
  const tokens = planOf(invocation).run(0);
  const stored = storedWords(SPEC, draft, tail);
  expect(lineOf(tokens, undefined, {dialect: 'sh', masked: true})).toBe(shown);
  expect(lineOf(tokens, undefined, {dialect: 'sh'})).toBe(shown.replaceAll('****', 'hunter2'));
  expect(JSON.stringify([problemsIn(SPEC, draft, {tail}), explain(invocation), stored])).not.toContain('hunter');
  expect(['t', ...stored.args].join(' ')).toBe(shown);
  expect(stored.secrets).not.toEqual([]);
});

test('a tail with no secret is stored as a tail', () => {
  expect(storedWords(SPEC, draftOf(SPEC, '-k x'), ['-v', ''])).toEqual({
    args: ['-k', '****'],
    tail: ['-v', ''],
    secrets: ['--token'],
  });
});

const storedArgs = (draft) => storedWords(SPEC, draft).args;
const TOPIC = SPEC.options[1];

test.each([
  ['-u', 'a:hunter2@b', 'a:****@b', ['-u', 'a:****@b']],
  ['-v', '-vua:hunter2', '-vua:****', ['-v', '-v', '-ua:****']],
  ['-v', '--topic=hunter2', '--topic=****', ['-v', '--topic=****']],
  ['-v', '--other=hunter2', '--other=****', ['-v', '--other=****']],
  ['-v', 'x/hunter2', 'x/****', ['-v', 'x/****']],
])(
  'a part of %s %s that is marked secret is stored as a mask and filled in again',
  async (first, word, masked, args) => {
    const before = JSON.stringify(SPEC);
    const draft = markSecrets(parseWords(SPEC, [first, word]), new Map([[word, masked]]));
    expect(storedArgs(draft)).toEqual(args);
    expect(String(problemsIn(SPEC, draft))).not.toContain('hunter');

    const recalled = withMasksMarked(parseWords(SPEC, args), storedWords(SPEC, draft).secrets);
    expect(problemsIn(SPEC, recalled)[0]).toMatch(/^error: .*Put it in place of \*{4}/);
    const filled = await fillMasks(recalled, async () => 'hunter2');
    expect(argvOf(SPEC, filled)).toEqual(argvOf(SPEC, draft));
    expect(storedArgs(filled)).toEqual(args);
    expect(JSON.stringify(SPEC)).toBe(before);
  },
);

test.each([
  ['a:new@b', 'a:****@b'],
  ['c:new@d', '****'],
])('the value %s that replaces a marked one is stored as %s', (value, stored) => {
  const recalled = withMasksMarked(draftOf(SPEC, "-u 'a:****@b'"), ['--topic']);
  expect(storedArgs(setOption(SPEC, recalled, TOPIC, [[value]]).draft)).toEqual(['-u', stored]);
});
