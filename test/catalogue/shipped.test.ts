import {spawnSync} from 'node:child_process';
import {join} from 'node:path';
import {afterEach, describe, expect, test, vi} from 'vitest';
import {parseMenu} from '../../src/catalogue/read.ts';
import {readText} from '../../src/system/read-text.ts';
import {scratch} from '../helpers/scratch.ts';
import {outputOf, prepareIn} from './prepare-helper.ts';

const inPackage = (path) => join(import.meta.dirname, '../..', path);
const shipped = (path) => parseMenu(readText(inPackage(path)), path);

afterEach(() => void vi.unstubAllEnvs());

describe('the support menu', async () => {
  const menu = await shipped('menus/support.yaml');

  test('gives every shortcut a key, a group and help, and has no danger', () => {
    expect(menu.shortcuts.filter(({key, group, help, danger}) => !key || !group || !help || danger)).toEqual([]);
    expect(menu.warnings).toEqual([]);
  });

  test('@disk is df -k', async () => {
    expect((await prepareIn(menu, 'disk')).argv).toEqual(['df', '-k']);
  });

  test.each([
    ['inodes', {}, /IUse%/],
    ['memory', {}, /Mem/],
    ['largest', {folder: inPackage('examples')}, /^\d+\t.*examples\/menus$/m],
    ['lookup', {host: 'localhost'}, /127\.0\.0\.1|::1/],
    ['system', {}, /Linux/],
    ['view', {file: inPackage('menus/support.yaml')}, /title: Support/],
  ])('@%s runs', async (name, given, output) => {
    const [file, ...args] = (await prepareIn(menu, name, given)).argv;
    expect(spawnSync(file, args, {encoding: 'utf8'})).toMatchObject({status: 0, stdout: expect.stringMatching(output)});
  });

  test('finds text and files among the logs', async () => {
    const logs = scratch({'web/error.log': 'ok\n-v [Bad]\n', 'auth.log': 'ok\n'});
    vi.stubEnv('OPTUI_LOG_DIR', logs);
    expect(outputOf((await prepareIn(menu, 'search', {text: '-v [bad'})).argv)).toBe(
      `${logs}/web/error.log:-v [Bad]\n`,
    );
    expect((await prepareIn(menu, 'follow', {log: 'err'})).argv.at(-1)).toBe(`${logs}/web/error.log`);
  });

  test('falls back on netstat', async () => {
    vi.stubEnv('PATH', scratch({netstat: '#!/bin/sh'}));
    expect((await prepareIn(menu, 'ports')).line).toBe('netstat -tulnp');
  });
});

test("the application's menu follows its version", async () => {
  const menu = await shipped('examples/menus/application.yaml');
  vi.stubEnv('BILLING_ROOT', inPackage('examples/menus/billing'));
  const home = inPackage('examples/menus/billing/billing-4.2');
  expect((await prepareIn(menu, 'logs')).folder).toBe(`${home}/log`);
  expect((await prepareIn(menu, 'follow', {part: 'pay'})).argv).toEqual(['less', '+F', `${home}/log/payments.txt`]);
  expect(outputOf((await prepareIn(menu, 'count', {text: 'invoice 1001'})).argv)).toBe('2\n');
  expect(outputOf((await prepareIn(menu, 'restart')).argv)).toContain('would now restart');
});

test('the short forms give their long lines', async () => {
  const menu = await shipped('examples/menus/short-forms.yaml');
  expect((await prepareIn(menu, 'user', {user: 'ada'})).line).toContain("-b ou=people,dc=example,dc=com '(uid=ada)'");
  const {shownLine} = await prepareIn(menu, 'walk', {community: 'c', device: 'switch1'});
  expect(shownLine).toBe("snmpwalk -v 2c -c '****' switch1 1.3.6.1.2.1.1");
});
