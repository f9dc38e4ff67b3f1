import type {Reader} from './reader.ts';

export interface Source {
  /** What the form's title calls it. */
  title: string;
  /** Readers are loaded on demand, so that a cached form does not wait for them. */
  load: () => Promise<{reader: Reader}>;
  /** Reading it runs the tool, which needs permission. Naming it with `--from` gives that permission. */
  runsTool?: boolean;
  /** It describes the tool in general, and may not match the installed version. */
  isGeneric?: boolean;
}

/** The sources of an inferred spec, by their names for `--from`, in the order in which they are merged. */
const LIST = {
  man: {title: 'man page', load: () => import('./man.ts')},
  help: {title: 'help', load: () => import('./help.ts'), runsTool: true},
  script: {title: 'script', load: () => import('./script.ts')},
  fig: {title: 'Fig', load: () => import('./fig.ts'), isGeneric: true},
} satisfies Record<string, Source>;

export type SourceName = keyof typeof LIST;

export const SOURCES: Record<SourceName, Source> = LIST;
export const SOURCE_NAMES = Object.keys(LIST) as SourceName[];
