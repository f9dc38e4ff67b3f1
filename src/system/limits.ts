const MIB = 1024 * 1024;

/** Listed for users in docs/limits.md. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  kdlBytes: 2 * MIB,
  nesting: 64,
  documentItems: 1_000_000,
  commandSeconds: 5,
  commandBytes: 4 * MIB,
  pickerEntries: 2_000_000,
  remoteEntries: 100_000,
  hosts: 100_000,
  hostOutputBytes: 1024 * MIB,
} as const;

export const mebibytes = (bytes: number) => `${bytes / MIB} MiB`;
