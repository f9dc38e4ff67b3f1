// Every change that the build makes to a dependency, with its reason. The components work without them, and their
// tests run on stock Ink.

export interface Patch {
  /** Below node_modules. */
  file: string;
  edits: [find: string | RegExp, replacement: string | ((...groups: string[]) => string)][];
}

export const PATCHED_VERSIONS = {
  execa: '9.6.1',
  ink: '6.8.0',
  'string-width': '8.3.0',
  meow: '14.1.0',
};

export const ALIASES = {'yoga-layout': './scripts/bundle/row-layout.ts'};

const WHOLE = /^[\s\S]+$/;
const NOTHING = '() => () => {}';

/** Puts `value` in the place of what a file imports from `module`. */
const withoutImport = (module: string, value: string): Patch['edits'][number] => [
  new RegExp(`import (.+) from '${module}';`),
  (_, name) => `const ${name} = ${value};`,
];

export const PATCHES: Patch[] = [
  // V8 can cache only scripts, and a script cannot await at its top level. These awaits serve React's devtools.
  {
    file: 'ink/build/reconciler.js',
    edits: [
      [/if \(isDev\(\)\) \{[\s\S]+?\n\}\n/, ''],
      [/async function loadPackageJson[\s\S]+?\n {4}: (\{.+\});/, 'const packageJson = $1;'],
    ],
  },
  // optui runs Ink in debug mode on a stream of its own, and owns the terminal and the signals itself. That leaves
  // all of these unused, and each is slow to load.
  {
    file: 'ink/build/ink.js',
    edits: [
      withoutImport('es-toolkit/compat', '{}'),
      withoutImport('ansi-escapes', '{}'),
      withoutImport('is-in-ci', 'false'),
      withoutImport('signal-exit', NOTHING),
      withoutImport('patch-console', NOTHING),
      withoutImport('wrap-ansi', NOTHING),
      withoutImport('terminal-size', NOTHING),
      withoutImport('./log-update.js', `{create: ${NOTHING}}`),
      withoutImport('./write-synchronized.js', '{}'),
      [/performance\.now\(\)/g, '0'],
    ],
  },
  {file: 'ink/build/components/App.js', edits: [withoutImport('cli-cursor', '{show() {}}')]},
  {file: 'ink/build/components/ErrorOverview.js', edits: [[WHOLE, 'export default () => null;']]},
  // These defaults would open the standard streams, which belong to the child.
  {file: 'ink/build/render.js', edits: [[/process\.std(in|out|err),/g, 'undefined,']]},
  ...['Stdin', 'Stdout', 'Stderr'].map(
    (name): Patch => ({
      file: `ink/build/components/${name}Context.js`,
      edits: [[/process\.std(in|out|err),/, 'undefined,']],
    }),
  ),
  {file: 'ink/build/index.js', edits: [[/^export .* from '\.\/(?!render\.js|components\/(Box|Text)\.js).*$/gm, '']]},
  // Each of our rows reaches Ink whole: styled, escaped and cut to the width (src/ui/kit/spans.ts). Ink would take
  // every row apart into cells again on every key, which is most of its time per frame.
  {
    file: 'ink/build/output.js',
    edits: [
      [
        WHOLE,
        `export default class {
          constructor({height}) { this.rows = Array(height).fill(''); }
          write(x, y, text) { this.rows[y] = text; }
          get() { return {output: this.rows.join('\\n'), height: this.rows.length}; }
        }`,
      ],
    ],
  },
  ...['measure-text', 'wrap-text', 'sanitize-ansi', 'styles'].map(
    (name): Patch => ({file: `ink/build/${name}.js`, edits: [[WHOLE, 'export default (given) => given;']]}),
  ),
  {file: 'ink/build/render-node-to-output.js', edits: [withoutImport('widest-line', '() => 0')]},
  // Styles come from our theme. Chalk would judge the colours by stdout, which may be a pipe.
  ...['components/Text.js', 'colorize.js', 'render-border.js'].map(
    (file): Patch => ({
      file: `ink/build/${file}`,
      edits: [withoutImport('chalk', '{}')],
    }),
  ),
  // Its Unicode tables are built when they are first needed, which for most screens is never.
  {
    file: 'string-width/index.js',
    edits: [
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
  // meow is given its package and reads no config files, so the four fifths of it that do that can go.
  {
    file: 'meow/build/dependencies.js',
    edits: [
      [
        /const toPath\$1 = [\s\S]+?(?=const handlePreserveConsecutiveUppercase)/,
        'const readPackageUpSync = () => {}, normalizePackageData = () => {}, getDefaultExportFromCjs = (module) => module;\n',
      ],
      ['createRequire ? createRequire(import.meta.url) : undefined', 'undefined'],
      // Our flags are ASCII, and Unicode classes are slow to compile.
      [/\\p\{(Uppercase_Letter)\}(?!\\d)|\\p\{(Lowercase_Letter)\}(?!\\d)/g, (_, upper) => (upper ? '[A-Z]' : '[a-z]')],
      [/\\p\{(Lu|Uppercase_Letter)\}/g, 'A-Z'],
      [/\\p\{(Ll|Lowercase_Letter)\}/g, 'a-z'],
      [/\\p\{Alpha\}/g, 'A-Za-z'],
      [/\\p\{N\}/g, '0-9'],
      [/^import .* from 'node:(module|child_process)';$/gm, ''],
    ],
  },
  // Not for speed: execa enters the working folder anew by its name, which fails where it is deleted or closed to us.
  {
    file: 'execa/lib/arguments/cwd.js',
    edits: [[WHOLE, 'export const normalizeCwd = (it) => it, fixCwdError = normalizeCwd;']],
  },
  // Opening the standard streams would make pipes that other programs share non-blocking.
  ...['utils/standard-stream', 'stdio/direction'].map(
    (name): Patch => ({file: `execa/lib/${name}.js`, edits: [[/process\.std(in|out|err)\b/g, 'Symbol()']]}),
  ),
];
