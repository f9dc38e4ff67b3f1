import {appendFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {expect, onTestFinished, test, vi} from 'vitest';
import {readHistory, recordRun} from '../../src/store/history.ts';
import {UserError} from '../../src/system/error.ts';
import {configFolder, stateFolder, systemFolder} from '../../src/system/folders.ts';

const run = (time, ...args) => ({time, folder: '/srv', status: 0, command: {tool: 'ls', args, tail: []}});
const folder = () => `${stateFolder()}/history`;
const times = () => readHistory().map(({time}) => time);
const contents = () => readdirSync(folder()).map((name) => readFileSync(`${folder()}/${name}`, 'utf8'));

function setEnvironment(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

function writeSettings(place, text) {
  mkdirSync(place, {recursive: true});
  writeFileSync(`${place}/config.yaml`, text);
}

async function fill() {
  for (let time = 100; time < 300; time++) await recordRun(run(time, 'x'.repeat(4000)));
}

test('gives back commands and shortcuts exactly, newest first', async () => {
  const shortcut = {time: 2, shortcut: 'disk', answers: {a: ['1', '']}, tail: ['-h'], line: 'df -k -h'};
  const command = run(1, 'a\nb', 'caf\udce9', '日本語');
  expect(readHistory()).toEqual([]);
  await recordRun(shortcut);
  await recordRun(command);
  expect(readHistory()).toEqual([shortcut, command]);
});

test('is private and versioned', async () => {
  await recordRun(run(1));
  const modes = [stateFolder(), folder(), `${folder()}/1.jsonl`].map((path) => statSync(path).mode & 0o777);
  expect(modes).toEqual([0o700, 0o700, 0o600]);
  expect(JSON.parse(contents()[0]).version).toBe(1);
});

test('drops the oldest entries and keeps an unbroken run of the newest', async () => {
  await fill();
  expect(contents().join('').length).toBeLessThan(320_000);
  expect(times().length).toBeGreaterThan(50);
  expect(readHistory(20)).toEqual(readHistory().slice(0, 20));
  expect(times()).toEqual(times().map((_, index) => 299 - index));
});

test.each([
  ['text', 'garbage'],
  ['zeros', '\0\0\0\0\n'],
  ['a record of the wrong shape', '{"version":1,"data":{"time":5,"command":{"tool":7}}}\n'],
  ['null', 'null\n'],
])('a file damaged by %s is set aside for good, and its entries stay', async (_, damage) => {
  await recordRun(run(1));
  appendFileSync(`${folder()}/1.jsonl`, damage);
  const [damaged] = contents();
  await recordRun(run(2));
  expect(times()).toEqual([2, 1]);
  await fill();
  expect(contents()).toContain(damaged);
});

test('a write cut short at any byte costs no other entry', async () => {
  // All in one millisecond, as the time is in the name of a file that is set aside.
  const clock = vi.spyOn(Date, 'now').mockReturnValue(1);
  onTestFinished(() => clock.mockRestore());
  await recordRun(run(0));
  const [record] = contents();
  for (let cut = 1; cut < record.length - 1; cut++) {
    appendFileSync(`${folder()}/1.jsonl`, record.slice(0, cut));
    await recordRun(run(cut));
    expect(times()).toHaveLength(cut + 1);
  }
});

test('a file of a newer format is left alone', async () => {
  const newer = '{"version":2,"runs":[]}\n';
  mkdirSync(folder(), {recursive: true});
  writeFileSync(`${folder()}/1.jsonl`, newer);
  await fill();
  expect(readFileSync(`${folder()}/1.jsonl`, 'utf8')).toBe(newer);
});

test.each([
  ['the environment', () => setEnvironment('OPTUI_HISTORY', 'off')],
  ["the user's settings", () => writeSettings(configFolder(), 'history: false')],
  ["the system's settings", () => writeSettings(systemFolder(), '\ufeffversion: 1\r\nhistory: no\r\n')],
])('is switched off by %s', async (_, switchOff) => {
  switchOff();
  await recordRun(run(1));
  expect(times()).toEqual([]);
});

test.each(['', '# nothing\n', 'history: true'])('stays on with the settings %j', async (text) => {
  writeSettings(configFolder(), text);
  await recordRun(run(1));
  expect(times()).toEqual([1]);
});

test.each([
  [/config.yaml:1:1: unknown field "histroy". Did you mean/, () => writeSettings(configFolder(), 'histroy: off')],
  [/HOME is not set/, () => setEnvironment('HOME', '')],
  [/not a folder/, () => writeFileSync(`${process.env.HOME}/.local`, '')],
])('a failure says %s', async (message, breakIt) => {
  breakIt();
  const error = await recordRun(run(1)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toMatch(message);
  expect(times()).toEqual([]);
});

test('refuses an entry that would push the others out', async () => {
  await expect(recordRun(run(1, 'x'.repeat(200_000)))).rejects.toThrow('limit of 128 KiB');
});
