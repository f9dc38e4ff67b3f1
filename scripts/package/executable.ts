import {existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {dirname, join} from 'node:path';
import {execaSync} from 'execa';
import {EXECUTABLE_BUILD, NODE_BUILD} from '../../src/boot/code-cache.ts';
import {UserError} from '../../src/system/error.ts';

/** Node's own marker, which the injection switches on. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

/**
 * Node looks for these among all its arguments before any script runs, and exits if the file is missing. A single
 * executable cannot put `--` before its arguments, so the names are overwritten in the copy of Node.
 */
const EARLY_OPTIONS = ['--env-file', '--env-file-if-exists', '--experimental-config-file'];

/** Why the Node that is running cannot become a single executable, if it cannot. */
export function packagingProblem(): string | undefined {
  if (process.platform !== 'linux') return 'The single executable can be built on Linux only.';
  // The program finds its assets through getBuiltinModule.
  if (!process.getBuiltinModule)
    return `Node ${process.version} is too old for a single executable. Use 20.16 or newer.`;
  if (readFileSync(process.execPath).includes(FUSE)) return undefined;
  return `${process.execPath} needs the libnode library, so it cannot be copied alone. Use a Node from nodejs.org.`;
}

/** A copy of the running Node with all of dist/ inside. */
export function buildExecutable(target: string): void {
  const reason = packagingProblem();
  if (reason) throw new UserError(reason);
  const work = mkdtempSync(`${target}-`);
  try {
    const [config, blob, copy] = [join(work, 'config.json'), join(work, 'blob'), join(work, 'optui')];
    const settings = {main: 'dist/optui.cjs', output: blob, assets: assets(), disableExperimentalSEAWarning: true};
    writeFileSync(config, JSON.stringify(settings));
    execaSync(process.execPath, ['--experimental-sea-config', config]);
    writeFileSync(copy, withoutEarlyOptions(readFileSync(process.execPath)), {mode: 0o755});
    // As a child, so that its harmless warnings about Node's ELF notes are shown only if it fails.
    const postject = createRequire(import.meta.url).resolve('postject/dist/cli.js');
    execaSync(process.execPath, [postject, copy, 'NODE_SEA_BLOB', blob, '--sentinel-fuse', FUSE]);
    checkArguments(copy);
    renameSync(copy, target);
  } finally {
    rmSync(work, {recursive: true, force: true});
  }
}

/** Each file of dist/ under its own name. The compiled code is renamed for the executable, which has another size. */
function assets(): Record<string, string> {
  const names = readdirSync('dist', {recursive: true, encoding: 'utf8'}).filter((name) =>
    statSync(join('dist', name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name.replace(NODE_BUILD, EXECUTABLE_BUILD), join('dist', name)]));
}

function withoutEarlyOptions(node: Buffer): Buffer {
  for (const option of EARLY_OPTIONS) {
    const constant = `${option}\0`;
    for (let at = node.indexOf(constant); at >= 0; at = node.indexOf(constant, at)) node.write('\x01', at + 2);
  }
  return node;
}

/** Runs the executable with EARLY_OPTIONS, because overwriting their names may not work on another release of Node. */
function checkArguments(executable: string): void {
  const words = ['true', ...EARLY_OPTIONS.flatMap((option) => [option, '/missing', `${option}=/missing`])];
  const args = ['--yes', '--print', '--optstring', 'a', 'true', '--', ...words.slice(1)];
  const {all} = execaSync(executable, args, {env: {HOME: dirname(executable)}, all: true, reject: false});
  if (all === words.join(' ')) return;
  throw new UserError(`Made from Node ${process.version}, optui would not pass on its arguments. Use Node 20.\n${all}`);
}

/** Joins the licences of optui, its libraries, Fig's data and Node, which must go with the executable. */
export function writeLicences(target: string): void {
  const prefix = dirname(dirname(process.execPath));
  const ofNode = ['LICENSE', 'share/doc/nodejs/LICENSE'].map((name) => join(prefix, name)).find(existsSync);
  const texts = ['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt', 'dist/fig/LICENSE', ...(ofNode ? [ofNode] : [])];
  const node = `This holds Node.js ${process.version}: https://github.com/nodejs/node/blob/${process.version}/LICENSE\n`;
  writeFileSync(target, [node, ...texts.map((file) => readFileSync(file, 'utf8'))].join(`\n${'='.repeat(79)}\n\n`));
}
