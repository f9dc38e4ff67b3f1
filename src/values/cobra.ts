// Cobra's completion protocol: `PROGRAM __complete WORD... PARTIAL` prints one candidate a line, then `:DIRECTIVE`.

export const COMPLETE = '__complete';

/** The bits of a directive that say an error happened, or that the lines are file endings or a folder to look in. */
const NOT_CANDIDATES = 1 | 8 | 16;

export type Candidate = [word: string, description?: string];

/** Undefined where the output is not an answer in this protocol. */
export function parseCandidates(output: string): Candidate[] | undefined {
  const lines = output.split(/\r?\n/);
  const end = lines.findLastIndex((line) => /^:\d+$/.test(line));
  if (end < 0) return undefined;
  if (Number(lines[end]?.slice(1)) & NOT_CANDIDATES) return [];
  return lines
    .slice(0, end)
    .filter((line) => line !== '' && !line.startsWith('_activeHelp_'))
    .map((line) => line.split('\t', 2) as Candidate);
}

/**
 * The command that asks a spec's `completer` for values. A word `{NAME}` stands for what has been given for that
 * operand. The long options that are set go along, since an answer may depend on them, as on kubectl's `--namespace`.
 */
export function completionRequest(completer: string[], named: ReadonlyMap<string, readonly string[]>): string[] {
  const words = completer.flatMap((word) => (/^\{.+\}$/.test(word) ? (named.get(word.slice(1, -1)) ?? []) : word));
  const options = [...named].flatMap(([flag, values]) =>
    !flag.startsWith('--') || flag === '--help'
      ? []
      : values.length > 0
        ? values.map((value) => `${flag}=${value}`)
        : flag,
  );
  const flag = completer.at(-1)?.startsWith('-') ? words.splice(-1) : [];
  return [...words, ...options, ...flag, ''];
}
