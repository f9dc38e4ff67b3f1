import {parseWords} from '../../src/command/parse.ts';
import {problemsOf} from '../../src/command/rules/all.ts';
import {tokensOf} from '../../src/command/tokens.ts';
import {quoteLine} from '../../src/shell/quote.ts';
import {splitWords} from '../../src/shell/split.ts';
import {parseSpec, readSpecFile} from '../../src/spec/read.ts';

export const specOf = (yaml) => parseSpec(`name: t\n${yaml}`, 't.yaml');

export const bundled = (name) => readSpecFile(`${import.meta.dirname}/../../specs/${name}.yaml`);

/** One option of each shape. */
export const SHAPES = specOf(`
options:
  - {flags: [-a, --all]}
  - {flags: [--alpha]}
  - {flags: [-v, --verbose], repeat: true}
  - {flags: [--verify], negation: --no-verify}
  - {flags: [-f, --file], value: {type: file, output: true}}
  - {flags: [-s, --sep], value: {}}
  - {flags: [-n, --lines], value: {type: integer, default: 10, min: 0, max: 99}}
  - {flags: [-i, --in-place], value: {optional: true}}
  - {flags: [-j], value: {optional: true}}
  - {flags: [-D], value: {attached: true}, repeat: true}
  - {flags: ['-Wl,'], value: {attached: true}, repeat: true}
  - {flags: [if=], value: {}}
  - {flags: [--size], value: {count: 2}}
  - {flags: [-t], value: {}, repeat: true}
  - {flags: [-c], value: {separator: ','}}
  - {flags: [-g], value: {greedy: true}}
  - {flags: [--any], value: {greedy: true, optional: true}}
  - {flags: [--exec], value: {until: [;, +]}}
  - {flags: [--cache], value: {choices: [true, false]}}
  - {flags: [-k, --token], value: {type: secret}}
  - {flags: [--quiet], conflicts: [--level]}
  - {flags: [--level], value: {choices: [low, high]}}
  - {flags: [--internal], hidden: true}
operands:
  - {name: WORD}
  - {name: FILE, type: path, output: true, repeat: true}
`);

export const GIT = specOf(`
options:
  - {flags: [-C], value: {}, global: false}
  - {flags: [-q, --quiet]}
commands:
  - name: log
    aliases: [lg]
    options: [{flags: [-p, --patch]}, {flags: [-C]}]
    operands: [{name: REV, repeat: true}]
  - name: remote
    commands: [{name: add, options: [{flags: [-f]}], operands: [{name: NAME, required: true}]}]
`);

export const wordsOf = (line) => splitWords(line, 'bash').map(({text}) => text);

export const draftOf = (spec, line) => parseWords(spec, wordsOf(line));

export const argvOf = (spec, draft) => tokensOf(spec, draft).map(({text}) => text);

/** The arguments as bash would have them written. */
export const built = (spec, draft) => quoteLine(['t', ...argvOf(spec, draft)], 'bash').slice(2);

export const invocationOf = (spec, draft, more = {}) => ({tool: {text: 't'}, spec, draft, tail: [], ...more});

/** Only the file `file` and the folder `dir` exist. */
export const MACHINE = {
  kindOfPath: (path) => new Map(Object.entries({file: 'file', dir: 'directory', 'dir/inner': 'file'})).get(path),
  argumentFault: () => undefined,
};

export const problemsIn = (spec, draft, more = {}, machine = MACHINE) =>
  problemsOf(invocationOf(spec, draft, more), machine).map(({severity, message}) => `${severity}: ${message}`);
