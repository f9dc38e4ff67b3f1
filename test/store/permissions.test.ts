import {symlinkSync} from 'node:fs';
import {expect, test} from 'vitest';
import {helpConsent, rememberHelpConsent} from '../../src/store/consent.ts';
import {isTrusted, trust} from '../../src/store/trust.ts';
import {scratch} from '../helpers/scratch.ts';

test('consent belongs to the real executable, and a refusal is remembered too', () => {
  const folder = scratch({a: '#!/bin/sh', b: '#!/bin/sh'});
  symlinkSync('a', `${folder}/link`);
  rememberHelpConsent(`${folder}/link`, true);
  expect([helpConsent(`${folder}/a`), helpConsent(`${folder}/b`)]).toEqual([true, undefined]);
  rememberHelpConsent(`${folder}/a`, false);
  expect(helpConsent(`${folder}/link`)).toBe(false);
});

test('trust belongs to one content in one project', async () => {
  const folder = scratch({'one/.optui/menu.yaml': 'a', 'two/': ''});
  symlinkSync('../one/.optui', `${folder}/two/.optui`);
  symlinkSync('one', `${folder}/same`);
  const trusted = (project, text) => isTrusted(`${folder}/${project}/.optui/menu.yaml`, Buffer.from(text));
  expect(await trusted('one', 'a')).toBe(false);
  await trust(`${folder}/one/.optui/menu.yaml`, Buffer.from('a'));
  const answers = await Promise.all([
    trusted('one', 'a'),
    trusted('same', 'a'),
    trusted('one', 'b'),
    trusted('two', 'a'),
  ]);
  expect(answers).toEqual([true, true, false, false]);
});
