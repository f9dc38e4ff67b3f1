import {writeFileSync} from 'node:fs';
import {afterEach, expect, test, vi} from 'vitest';
import {loadMenus} from '../../src/catalogue/readers/menus.ts';
import {scratch} from '../helpers/scratch.ts';

const menu = (...names) => JSON.stringify({shortcuts: names.map((name) => ({name, key: name[0], run: 'ls'}))});
const mayUse = async () => true;

/** Name and key of each shortcut, but for the bundled ones, which are there only after a build. */
const listed = ({menus}) =>
  menus.filter(({title}) => title !== 'Support').map(({shortcuts}) => shortcuts.map(({name, key}) => `${name}:${key}`));

function machine(files) {
  const root = scratch(files);
  vi.stubEnv('XDG_CONFIG_HOME', root);
  vi.stubEnv('OPTUI_SYSTEM_DIR', `${root}/etc`);
  vi.spyOn(process, 'cwd').mockReturnValue(root);
  return root;
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('earlier names and keys hide later ones, and a broken file is a warning', async () => {
  const root = machine({
    '.optui/menu.yaml': menu('a'),
    'optui/menu.yaml': menu('a', 'b'),
    'optui/menus/1.yaml': 'shortcuts: 7',
    'optui/menus/2.cheat': '# C\nls',
    'optui/menus/2.cheat~': '# Backup\nls',
    'optui/config.yaml': 'history: false',
    'etc/menus/team.json': menu('b', 'also', 'd'),
  });
  const loaded = await loadMenus({mayUse});
  expect(listed(loaded)).toEqual([['a:a'], ['b:b'], ['c:undefined'], ['also:undefined', 'd:d']]);
  expect(loaded.warnings[0]).toContain(`${root}/optui/menus/1.yaml:1:12: expected a list`);
});

test('of the current folder, only the bytes that were trusted are used', async () => {
  machine({'.optui/menu.yaml': menu('a'), '.optui/menus/other.yaml': menu('b')});
  const swapping = async (file, content) => {
    writeFileSync(file, menu('swapped'));
    return content.toString() === menu('a');
  };
  expect(listed(await loadMenus({mayUse: swapping}))).toEqual([['a:a']]);
});

test('a named file or folder is all that is read', async () => {
  const root = machine({
    'optui/menu.yaml': menu('a'),
    'm/b.yml': menu('b'),
    'm/c.json': menu('c'),
    bad: 'x',
    'no/': '',
  });
  expect(listed(await loadMenus({file: `${root}/m/b.yml`, mayUse}))).toEqual([['b:b']]);
  expect(listed(await loadMenus({file: `${root}/m/`, mayUse}))).toEqual([['b:b'], ['c:c']]);
  await expect(loadMenus({file: `${root}/bad`, mayUse})).rejects.toThrow('bad:1:1: expected fields');
  await expect(loadMenus({file: `${root}/no`, mayUse})).rejects.toThrow('holds no menu');
});
