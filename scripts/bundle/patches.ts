// Every change that the build makes to a dependency, with its reason. A patch for speed stays only while
// `npm run bench -- patches` shows its gain.
import {fileURLToPath} from 'node:url';

export const PATCHED_VERSIONS = {
  execa: '9.6.1',
  ink: '6.8.0',
  'string-width': '8.3.0',
  meow: '14.1.0',
};

export interface Patch {
  name: string;
  /** Without a `required` patch, the build or a test fails. */
  purpose: 'speed' | 'required';
  /** By the file's path below node_modules. */
  edits: Record<string, Edit[]>;
}

export type Edit = [find: string | RegExp, replacement: string | ((...groups: string[]) => string)];

const NOTHING = '() => () => {}';

const replacedBy = (source: string): Edit => [/^[\s\S]+$/, () => source];

/** Puts `value` in the place of what a file imports from `module`. */
const withoutImport = (module: string, value: string): Edit => [
  new RegExp(`import (.+) from '${module}';`),
  (_, name) => `const ${name} = ${value};`,
];

const ownModule = (name: string) => JSON.stringify(fileURLToPath(new URL(name, import.meta.url)));

const withoutYoga: Edit = ["'yoga-layout'", () => ownModule('row-layout.ts')];
const unchanged = replacedBy('export default (given) => given;');
const withoutStandardStreams: Edit = [/process\.std(in|out|err),/g, 'undefined,'];

export const PATCHES: Patch[] = [
  {
    // V8 can cache only scripts, and a script cannot await at its top level. These awaits serve React's devtools.
    name: 'Ink: no top-level await',
    purpose: 'required',
    edits: {
      'ink/build/reconciler.js': [
        [/if \(isDev\(\)\) \{[\s\S]+?\n\}\n/, ''],
        [/async function loadPackageJson[\s\S]+?\n {4}: (\{.+\});/, 'const packageJson = $1;'],
      ],
    },
  },
  {
    // The terminal, the signals and the standard streams belong to optui and to the child that it starts.
    name: 'Ink: no standard streams or signals',
    purpose: 'required',
    edits: {
      'ink/build/ink.js': [withoutImport('is-in-ci', 'false'), withoutImport('signal-exit', NOTHING)],
      'ink/build/render.js': [withoutStandardStreams],
      'ink/build/components/App.js': [withoutImport('cli-cursor', '{show() {}}')],
      'ink/build/components/StdinContext.js': [withoutStandardStreams],
      'ink/build/components/StdoutContext.js': [withoutStandardStreams],
      'ink/build/components/StderrContext.js': [withoutStandardStreams],
    },
  },
  {
    // Each row reaches Ink whole: styled, escaped and cut to the width (src/ui/kit/spans.ts). Ink would start Yoga to
    // lay the rows out, and take every row apart into cells on every key. Yoga also awaits at its top level.
    name: 'Ink: stack finished rows',
    purpose: 'required',
    edits: {
      ...Object.fromEntries(
        ['ink', 'dom', 'reconciler', 'get-max-width'].map((name) => [`ink/build/${name}.js`, [withoutYoga]]),
      ),
      ...Object.fromEntries(
        ['measure-text', 'wrap-text', 'sanitize-ansi', 'styles'].map((name) => [`ink/build/${name}.js`, [unchanged]]),
      ),
      'ink/build/render-node-to-output.js': [
        withoutYoga,
        withoutImport('widest-line', '() => 0'),
        withoutImport('./render-border.js', '() => {}'),
        withoutImport('./render-background.js', '() => {}'),
      ],
      'ink/build/output.js': [
        replacedBy(`export default class {
          constructor({height}) { this.rows = Array(height).fill(''); }
          write(x, y, text) { this.rows[y] = text; }
          get() { return {output: this.rows.join('\\n'), height: this.rows.length}; }
        }`),
      ],
      // It draws a stack trace with row boxes and colours. optui reports the error itself.
      'ink/build/components/ErrorOverview.js': [replacedBy('export default () => null;')],
      // Importing any other component or hook then fails the build.
      'ink/build/index.js': [
        replacedBy(`export {default as render} from './render.js';
          export {Box, Text} from ${ownModule('row-components.ts')};`),
      ],
    },
  },
  {
    // optui runs Ink in debug mode on a stream of its own, which leaves all of these unused.
    name: 'Ink: no unused libraries',
    purpose: 'speed',
    edits: {
      'ink/build/ink.js': [
        withoutImport('es-toolkit/compat', '{}'),
        withoutImport('ansi-escapes', '{}'),
        withoutImport('patch-console', NOTHING),
        withoutImport('wrap-ansi', NOTHING),
        withoutImport('terminal-size', NOTHING),
        withoutImport('./log-update.js', `{create: ${NOTHING}}`),
        withoutImport('./write-synchronized.js', '{}'),
        [/performance\.now\(\)/g, '0'],
      ],
    },
  },
  {
    // Its Unicode tables are built when they are first needed, which for most screens is never.
    name: 'string-width: tables on first use',
    purpose: 'speed',
    edits: {
      'string-width/index.js': [
        ['const segmenter = new Intl.Segmenter();', 'let segmenter;'],
        ['segmenter.segment(', '(segmenter ??= new Intl.Segmenter()).segment('],
        [
          /^const (\w+) = \/(.*\\p\{.*)\/(\w+);$/gm,
          (_, name, source, flags) =>
            `let $${name}; const ${name}_ = () => ($${name} ??= new RegExp(${JSON.stringify(source)}, '${flags}'));`,
        ],
        [/\b(visibleCharacter|spacingMark|rgiEmoji|extendedPictographic)Regex(?=[.)])/g, '$&_()'],
      ],
    },
  },
  {
    // The bundle is a script, which has no import.meta.url. Only meow's config files would be loaded with this.
    name: 'meow: no require',
    purpose: 'required',
    edits: {
      'meow/build/dependencies.js': [['createRequire ? createRequire(import.meta.url) : undefined', 'undefined']],
    },
  },
  {
    // meow is given its package and reads no config files, so the four fifths of it that do that can go.
    name: 'meow: no package reader',
    purpose: 'speed',
    edits: {
      'meow/build/dependencies.js': [
        [
          /const toPath\$1 = [\s\S]+?(?=const handlePreserveConsecutiveUppercase)/,
          'const readPackageUpSync = () => {}, normalizePackageData = () => {}, getDefaultExportFromCjs = (module) => module;\n',
        ],
        [/^import .* from 'node:(module|child_process)';$/gm, ''],
      ],
    },
  },
  {
    // execa enters the working folder anew by its name, which fails where that folder is deleted or closed to us.
    name: 'execa: keep the working folder',
    purpose: 'required',
    edits: {
      'execa/lib/arguments/cwd.js': [replacedBy('export const normalizeCwd = (it) => it, fixCwdError = normalizeCwd;')],
    },
  },
  {
    // Opening the standard streams would make pipes that other programs share non-blocking.
    name: 'execa: no standard streams',
    purpose: 'required',
    edits: Object.fromEntries(
      ['utils/standard-stream', 'stdio/direction'].map((name) => [
        `execa/lib/${name}.js`,
        [[/process\.std(in|out|err)\b/g, 'Symbol()']],
      ]),
    ),
  },
];
