import {execSync} from 'node:child_process';
import {existsSync, writeFileSync} from 'node:fs';
import {userInfo} from 'node:os';
import {afterEach, describe, expect, test, vi} from 'vitest';
import {choiceValue} from '../../src/spec/field.ts';
import {which} from '../../src/system/which.ts';
import {localTarget} from '../../src/target/local.ts';
import {LiveValues} from '../../src/values/live.ts';
import {scratch} from '../helpers/scratch.ts';

afterEach(() => vi.unstubAllEnvs());

function choices(list, named = {}, folder?) {
  const others = {named: new Map(Object.entries(named)), folder};
  return new LiveValues(localTarget).listsFor({list: [list]}, others)[0].load();
}
const values = async (...args) => (await choices(...args)).map(choiceValue);

function folderAfter(script, files = {}) {
  const cwd = scratch(files);
  execSync(`set -e; ${script}`, {cwd, stdio: 'pipe'});
  return cwd;
}

describe('git', () => {
  const repository = () =>
    folderAfter(
      `git init -q -b main; git -c user.name=A -c user.email=a@b commit -q --allow-empty -m First
      git branch topic; git tag v1; git remote add origin https://ada:hunter2@example.invalid/r.git
      git update-ref refs/remotes/origin/far HEAD; git symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/far
      for key in core.fsmonitor core.pager gpg.program; do git config $key "touch $PWD/ran"; done
      git config log.showSignature true`,
    );

  test('lists the repository that the command names, and runs nothing from its config', async () => {
    const folder = repository();
    expect(await values('branches', {}, folder)).toEqual(['main', 'topic', 'origin/far']);
    expect(await values('branch-names', {repo: [folder]})).toEqual(['main', 'topic', 'far']);
    expect(await values('tags', {}, folder)).toEqual(['v1']);
    expect(await choices('remotes', {}, folder)).toEqual([
      {value: 'origin', description: 'https://example.invalid/r.git'},
    ]);
    expect(await choices('commits', {}, folder)).toEqual([
      {value: expect.stringMatching(/^\w{7}$/), description: 'First'},
    ]);
    expect(existsSync(`${folder}/ran`)).toBe(false);
  });

  test('says why there are none', () =>
    expect(values('branches', {}, scratch({}))).rejects.toThrow('not a git repository'));
});

describe('make targets', () => {
  const Makefile = `
NAME := app
PARTS = a.o \\
  b.o
NOW := $(shell touch ran)
include rules/more.mk
-include $(shell touch ran)
.PHONY: all
all: $(NAME) ## Build it
\techo not: this
$(NAME) $(PARTS):: x
%.o: %.c
$(NOW) $(patsubst %.c,%.o,$(NAME)):
debug: CFLAGS = -g
ifeq (a:b,c)
endif
define BODY
inside: x
endef
# comment: x
`;
  const files = {Makefile, 'rules/more.mk': 'lint:\ninclude rules/more.mk', 'other.mk': 'other:'};

  test('come from the text of the makefile and its includes', async () => {
    const folder = scratch(files);
    const all = {value: 'all', description: 'Build it'};
    expect(await choices('make-targets', {}, folder)).toEqual(['lint', all, 'app', 'a.o', 'b.o']);
    expect(existsSync(`${folder}/ran`) || existsSync('ran')).toBe(false);
  });

  test('follow the makefile that is named', async () => {
    expect(await values('make-targets', {MAKEFILE: ['other.mk']}, scratch(files))).toEqual(['other']);
  });
});

describe('archive members', () => {
  const names = ['a b.txt', 'd/é'];

  test.each([
    ['host:a.tar.gz', 'tar --force-local -czf'],
    ['a[1].zip', 'zip -q'],
    ['a.jar', 'zip -q'],
    ['no-ending', 'tar -cf'],
  ])('of %s', async (archive, pack) => {
    vi.stubEnv('LC_ALL', archive.includes('.tar') ? 'C' : 'C.UTF-8');
    const folder = folderAfter(
      `${pack} '${archive}' 'a b.txt' d/é`,
      Object.fromEntries(names.map((name) => [name, ''])),
    );
    expect(await values('archive-members', {ARCHIVE: [`${folder}/${archive}`]})).toEqual(names);
  });

  test('are not read from a pipe, or from a file that is yet to be written', async () => {
    const folder = folderAfter('mkfifo pipe.tar');
    for (const name of ['pipe.tar', 'new.tar']) {
      expect(await values('archive-members', {ARCHIVE: [`${folder}/${name}`]})).toEqual([]);
    }
  });
});

test('hosts come from the ssh config and its includes, without patterns', async () => {
  const config =
    'Include conf.d/*.conf\nHost web1 "web2" *.lan !bad # old\n  HostName=10.0.0.1\n  User ada\nMatch all\n  User x';
  const home = scratch({'.ssh/config': config, '.ssh/conf.d/a.conf': 'host db\r\n', '.ssh/conf.d/b.off': 'Host no'});
  vi.stubEnv('HOME', home);
  const web = (value) => ({value, description: 'ada@10.0.0.1'});
  expect((await choices('hosts')).slice(0, 3)).toEqual(['db', web('web1'), web('web2')]);
  expect(await values('hosts', {configfile: [`${home}/.ssh/conf.d/b.off`]})).toEqual(['no']);
});

test('units come from their files where systemd is not running, services first', async () => {
  const bin = scratch({});
  const script = `case "$*" in
    *list-units*) exit 1;;
    --user*) echo 'mine.service enabled enabled';;
    *) printf 'a.timer static -\\nb.service disabled enabled\\n';;
  esac`;
  writeFileSync(`${bin}/systemctl`, `#!/bin/sh\n${script}`, {mode: 0o755});
  vi.stubEnv('PATH', `${bin}:${process.env.PATH}`);
  expect(await values('units')).toEqual(['b.service', 'a.timer']);
  expect(await values('units', {'--user': []})).toEqual(['mine.service']);
});

test.each([
  ['users', userInfo().username],
  ['groups', execSync('id -gn', {encoding: 'utf8'}).trim()],
  ['processes', String(process.pid)],
  ['process-names', 'ps'],
  ['signals', 'WINCH'],
  ['interfaces', 'lo'],
  ['mounts', '/'],
])('the %s of this machine include %s', async (list, value) => expect(await values(list)).toContain(value));

test('a missing program is named', async () => {
  vi.stubEnv('PATH', folderAfter(`ln -s ${which('env')} env`));
  await expect(values('processes')).rejects.toThrow('ps is not installed.');
});
