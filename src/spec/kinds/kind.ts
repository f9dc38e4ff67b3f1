/** The lists of values that a machine can give. `values/lists/` reads them. */
export const LIST_NAMES = [
  'archive-members',
  'branch-names',
  'branches',
  'commits',
  'groups',
  'hosts',
  'interfaces',
  'make-targets',
  'mounts',
  'process-names',
  'processes',
  'remotes',
  'signals',
  'tags',
  'units',
  'users',
] as const;

export type ListName = (typeof LIST_NAMES)[number];

export type PathType = 'file' | 'directory' | 'path';

export interface Bounds {
  min?: number;
  max?: number;
}

/** All that optui knows about one `type` of value. */
export interface Kind {
  /** Shown on the editor's empty line. */
  hint: string;
  /** A blank whose name ends in one of these words is of this kind. */
  blankWords?: string[];
  /** What was expected, such as "a whole number", where `value` is not of this kind. */
  expected?(value: string, bounds: Bounds): string | undefined;
  /** It names something on disk, and the picker offers those. */
  path?: PathType;
  /** `-5` is a value of this kind, and not an option. */
  numeric?: boolean;
  /** The empty text is a value. For other kinds an empty line means no value. */
  mayBeEmpty?: boolean;
  /** Suggested where the field names no list of its own. */
  list?: ListName;
  /** Suggestions that need no look at the machine. */
  suggestions?(): {value: string; description: string}[];
}
