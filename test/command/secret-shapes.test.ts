import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parseWords} from '../../src/command/parse.ts';
import {maskSecrets} from '../../src/command/secret-shapes.ts';
import {fillMasks, storedWords, withMasksMarked} from '../../src/command/secrets.ts';
import {markInferred} from '../../src/spec/overlay.ts';
import {argvOf, specOf, wordsOf} from './example.ts';

const SECRET = 'hunter2';
const filled = (masked, secret = SECRET) => masked.replaceAll('****', secret);

test.each([
  'https://bob:****@example.org/a?b=1',
  'postgres://:****@db:5432/app',
  '--url=https://bob@corp:****@example.org',
  'DATABASE_URL=mysql://bob:****@db/app',
  'bob:****@tcp(db)/app',
  'bob:****@10.0.0.1:3128',
  'Authorization: Bearer ****',
  'authorization:****',
  '--header=Authorization: Basic ****',
  '-HAuthorization: token ****',
  'http.extraHeader=Authorization: Bearer ****',
  'X-Api-Key: ****',
  'PRIVATE-TOKEN: ****',
  'Cookie: ****',
  'password=****',
  'user=bob&password=****&next=1',
  'https://example.org/?a=1&access_token=****',
  '-dtoken=****',
  '--data=pass=****',
  '-Dspring.datasource.password=****',
  '-sPDFPassword=****',
  '--db-password=****',
  'username=bob,password=****,uid=1000',
  'host=db password=**** dbname=app',
  'Server=db;Pwd=****;',
  '{"user": "bob", "apiKey": "****"}',
  "{'password':'****'}",
  'pass:****',
  'PGPASSWORD=****',
  'MYSQL_PWD=****',
  'SSHPASS=****',
  'AWS_SECRET_ACCESS_KEY=****',
  'cd /srv && PGPASSWORD=**** psql -h db',
  "curl -H 'Authorization: Bearer ****' https://example.org",
  'login --password **** --verbose',
  'openssl rsa -passin pass:**** -in key.pem',
  "CREATE USER bob IDENTIFIED BY '****';",
])('only the secret in %s is masked', (masked) => {
  expect(maskSecrets(filled(masked))).toBe(masked);
});

test.each([
  ['https://bob:****@example.org/x', 'p@ss:w0rd'],
  ['https://bob:****@example.org/x', 'a/b+c'],
  ['PGPASSWORD=****', 'two words&a=b'],
  ['{"password": "****"}', 'a\\"b, c=d'],
  ['****', `ghp_${'a1'.repeat(18)}`],
  ['https://****@example.org/a.git', `glpat-${'a1'.repeat(10)}`],
  ['****', 'eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln'],
])('%s hides all of %s', (masked, secret) => {
  expect(maskSecrets(filled(masked, secret))).toBe(masked);
});

test.each([
  '-dSAFER',
  'https://example.org:8080/a@b',
  'ssh://git@example.org:22/a.git',
  'git@example.org:a/b.git',
  'debian:12@sha256:abc',
  'subjectAltName=email:bob@example.org',
  'mailto:bob@example.org',
  'host:icon@2x.png',
  'Content-Type: application/json',
  'token:/srv/files',
  'PWD=/home/bob',
  'PasswordAuthentication=no',
  '--password-file=/etc/pw',
  '--ask-pass=always',
  'bypass=cache',
  'pass=2',
  'max_tokens=100',
  'pageToken=abc',
  'password=',
  'Authorization: Bearer $TOKEN',
  'token={token}',
  'env:KEY_PASS',
  'Fix the password check',
])('%s holds no secret', (word) => {
  expect(maskSecrets(word)).toBeUndefined();
});

test('a secret in a URL or a variable is masked whatever it holds', () => {
  const secret = fc.stringMatching(/^[!-.0-~]{0,20}$/).map((text) => `x${text}x`);
  fc.assert(
    fc.property(fc.constantFrom('ftp://bob:****@host', 'DB_PASSWORD=****'), secret, (masked, text) => {
      expect(maskSecrets(masked.replace('****', () => text))).toBe(masked);
    }),
  );
});

const SPEC = markInferred(
  specOf(`
options:
  - {flags: [-u, --user], value: {name: 'user:password', type: secret}}
  - {flags: [-H], value: {}}
  - {flags: [--master-token], value: {}}
  - {flags: [-W, --password]}
operands:
  - {name: WORD, repeat: true}
`),
);

test.each([
  ['-u bob:****', ''],
  ['-u bob', ''],
  ["-H 'Authorization: Bearer ****' https://bob:****@host", ''],
  ['--master-token ****', ''],
  ['--other-secret **** a', ''],
  ['--password app', '--password app'],
  ['A=1 PGPASSWORD=**** psql', ''],
  ['-U 1000:1000 -U bob%****', ''],
  ['a', '-u bob:**** --user=bob:**** -ubob:**** token=**** --api-key ****'],
])('"%s" with the tail "%s" is stored so, and runs again once its secrets are given', async (line, tail) => {
  const draft = parseWords(SPEC, wordsOf(filled(line)));
  const stored = storedWords(SPEC, draft, wordsOf(filled(tail)));
  expect([...stored.args, ...stored.tail]).toEqual(wordsOf(`${line} ${tail}`));
  const again = await fillMasks(withMasksMarked(parseWords(SPEC, stored.args), stored.secrets), async () => SECRET);
  expect([...argvOf(SPEC, again), ...stored.tail]).toEqual(wordsOf(filled(`${line} ${tail}`)));
});
