export const EXIT = {error: 2, notRunnable: 126, notFound: 127, cancelled: 130} as const;

/** A fault that the user can mend. Its message names the cause and the remedy, and is all that they see. */
export class UserError extends Error {
  readonly status: number;

  constructor(message: string, status: number = EXIT.error) {
    super(message);
    this.status = status;
  }
}

/** The user left. Nothing is printed. */
export class Cancelled extends UserError {
  constructor() {
    super('', EXIT.cancelled);
  }
}

/** A fault to tell the user about and go on from. Cancelling is none: it has to reach the top. */
export const isFault = (error: unknown): error is UserError =>
  error instanceof UserError && !(error instanceof Cancelled);

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a call failed, in words that fit after a colon. */
export function reasonOf(error: unknown): string {
  return REASONS[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** The result of `action`, or nothing where it throws: for look-ups whose failure only means "not there". */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
