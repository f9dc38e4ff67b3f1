import {expect, test} from 'vitest';
import {explain} from '../../src/command/explain.ts';
import {lineOf} from '../../src/command/line.ts';
import {planOf} from '../../src/command/plan.ts';
import {storedWords} from '../../src/command/secrets.ts';
import {draftOf, invocationOf, problemsIn, specOf, wordsOf} from './example.ts';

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
