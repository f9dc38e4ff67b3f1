import type {Disk, PathDetails} from '../files/disk.ts';
import type {Captured} from '../system/capture.ts';

/**
 * The machine that a command will run on: this one, or one reached over ssh. Each call may cost a round trip, so
 * look-ups take many names at once. Relative paths start at the target's working folder.
 */
export interface Target {
  /** The ssh destination. Undefined for this machine. */
  host?: string;
  disk: Disk;
  /** Runs a helper with no stdin or terminal, within the limits on time and output. Aborting ends it. Never rejects. */
  run(argv: readonly string[], signal?: AbortSignal): Promise<Captured>;
  /** Rejects with a UserError, "Cannot read PATH: reason." */
  readFile(path: string): Promise<Buffer>;
  /**
   * What `folder` holds, dot files included, down to `depth` levels and up to `most` entries. Links to folders are
   * not entered. Rejects as `readFile` does where the folder itself cannot be read.
   */
  listFolder(folder: string, limits: {depth: number; most: number}): Promise<FolderEntry[]>;
  /** Follows links. Undefined for a path where nothing can be seen. */
  stat(paths: readonly string[]): Promise<(PathDetails | undefined)[]>;
  /** The executable that each name on PATH, or path, stands for. */
  which(programs: readonly string[]): Promise<(string | undefined)[]>;
  /** Only another machine has it: the names of all the programs on its PATH, for lists that are drawn at once. */
  programs?(): Promise<string[]>;
  environment(): Promise<Environment>;
  /** Only this machine has it. Without it, a preview shows `{name}` for what it would have to wait for. */
  instant?: InstantAccess;
}

export interface FolderEntry {
  /** From the listed folder: `logs/app.log`. */
  path: string;
  /** It is a folder, or a link to one. */
  isFolder: boolean;
}

export interface Environment {
  variables: Record<string, string | undefined>;
  /** The absolute working folder, unless it has been deleted. */
  folder?: string;
}

/** Answers for a screen that is being drawn, which cannot wait. */
export interface InstantAccess {
  variables: Environment['variables'];
  exists(path: string): boolean;
  /** Empty where it cannot be read. Undefined for a pipe or a device, which could block or lose its data. */
  readPlainFile(path: string): string | undefined;
}
