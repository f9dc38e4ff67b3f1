import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {parse} from 'yaml';
import {z} from 'zod';

const TOOLS = join(import.meta.dirname, '../../tools');
const CASES = join(import.meta.dirname, 'cases');

const text = z.union([z.string(), z.number()]).transform(String);

/** Under the key `all`, these hold for every case of a file. */
const sharedSchema = z.strictObject({
  /** Values for the blanks. A blank without one takes its default, or else its entry in `USUAL_VALUES`. */
  given: z.record(z.string(), z.union([text, z.array(text)])).optional(),
  /** An sh script that adds to the folder of fixture.sh. */
  setup: z.string().optional(),
  env: z.record(z.string(), text).optional(),
  /** The tool is a daemon's client, which tests do not install. Its words are checked against Fig's data. */
  fig: z.boolean().optional(),
  /** Why the recipe is not run. `unavailable`: it needs root, a running systemd or hardware that a container lacks. */
  skip: z.enum(['system', 'network', 'interactive', 'unavailable']).optional(),
});

const caseSchema = sharedSchema.extend({
  /** For blanks whose value only the setup knows, such as a pid: the file that it writes the value to. */
  givenIn: z.record(z.string(), z.string()).optional(),
  input: text.optional(),
  /** The exit status, where it is not 0. */
  status: z.number().optional(),
  /** The command never ends by itself, so it is stopped once its output matches `out`. */
  endless: z.boolean().optional(),
  /** An sh script that must succeed afterwards. It reads the recipe's output, and the patterns then apply to its own. */
  check: z.string().optional(),
  /** Regular expressions that the output must and must not match. `.` matches a newline too. */
  out: text.optional(),
  not: text.optional(),
  /** The whole output, with `|` between lines and one space for any run of blanks. */
  lines: text.optional(),
});

export const USUAL_VALUES = {
  file: 'notes.txt',
  files: 'notes.txt',
  path: 'notes.txt',
  paths: 'notes.txt',
  folder: 'docs',
  folders: 'docs',
  'first-file': 'a.txt',
  'second-file': 'b.txt',
  'target-folder': 'dest',
  'new-file': 'new.txt',
  'output-file': 'new.txt',
  'new-folder': 'new',
};

const namesIn = (folder) => readdirSync(folder).map((file) => basename(file, '.yaml'));
const read = (file) => (existsSync(file) ? (parse(readFileSync(file, 'utf8')) ?? {}) : {});

export const toolNames = () => [...new Set([...namesIn(TOOLS), ...namesIn(CASES)])].sort();

/** A tool's recipes, each with its case. A case that asserts something runs despite a shared `skip`. */
export function casesOf(tool) {
  const {recipes = []} = read(join(TOOLS, `${tool}.yaml`));
  const {all = {}, ...written} = read(join(CASES, `${tool}.yaml`));
  const shared = sharedSchema.parse(all);
  const cases = recipes.map((recipe) => {
    const own = caseSchema.parse(written[recipe.name] ?? {});
    const runs = !own.skip && (own.out ?? own.lines ?? own.check) !== undefined;
    const skip = runs ? undefined : (own.skip ?? shared.skip);
    return {...shared, ...own, setup: own.setup, given: {...shared.given, ...own.given}, recipe, runs, skip};
  });
  const strays = Object.keys(written).filter((name) => !recipes.some((recipe) => recipe.name === name));
  return {cases, shared, strays};
}
