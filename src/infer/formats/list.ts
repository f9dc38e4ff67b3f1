import type {Spec} from '../../spec/model.ts';

/** Another program's format for specs. */
interface Format {
  /** A quick test, so that optui's own files are not slowed. */
  mayBe(text: string, file: string): boolean;
  /** Undefined where the file turns out not to be in this format. Adds any other file that it reads to `included`. */
  parse(text: string, file: string, included: string[]): Promise<Spec | undefined>;
}

const KDL_NODE = /^(?:name|bin|about|flag|arg|cmd|min_usage_version) +["#r]/m;
const USAGE_COMMENT = /^(?:#|\/\/|::) ?\[?USAGE\b/m;
const CARAPACE_FIELD = /\b(?:persistentflags|completion|parsing)"?:|\bflags"?:\s*(?:\{|#|["']?-\S)|carapace\.sh/;

const FORMATS: Format[] = [
  {
    mayBe: (text, file) =>
      /\.kdl$/i.test(file) ||
      (!/\.(?:ya?ml|json)$/i.test(file) && (text.startsWith('#!') ? USAGE_COMMENT : KDL_NODE).test(text)),
    parse: async (text, file, included) => (await import('./usage.ts')).parseUsage(text, file, included),
  },
  {
    mayBe: (text) =>
      CARAPACE_FIELD.test(text) || (/\b(?:run|group)"?:/.test(text) && !/\b(?:options|recipes)\b/.test(text)),
    parse: async (text, file) => (await import('./carapace.ts')).parseCarapace(text, file),
  },
];

/** Reads a spec file in optui's own format or in another program's. The other files that it needed join `included`. */
export async function parseAnySpec(text: string, file: string, included: string[] = []): Promise<Spec> {
  for (const format of FORMATS) {
    const spec = format.mayBe(text, file) && (await format.parse(text, file, included));
    if (spec) return spec;
  }
  return (await import('../../spec/read.ts')).parseSpec(text, file);
}
