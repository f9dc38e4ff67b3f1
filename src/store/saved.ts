/** A command as history and presets keep it: enough to open its form again. */
export interface SavedCommand {
  tool: string;
  args: string[];
  tail: string[];
  delivery?: 'each' | 'feed' | 'feed0' | 'list';
  /** The fields that hold a secret. In `args`, the mask `****` stands in place of each of their values. */
  secrets?: string[];
  /** What the recipe that it was made from destroys. */
  danger?: string;
  specFile?: string;
  optstring?: string;
  longoptions?: string;
  alternative?: boolean;
}

const DELIVERIES: unknown[] = [undefined, 'each', 'feed', 'feed0', 'list'];

/** Checked by hand, as loading a schema library would take longer than the launcher's whole start. */
export function isSavedCommand(data: unknown): data is SavedCommand {
  return (
    isFields(data) &&
    typeof data.tool === 'string' &&
    isWords(data.args) &&
    isWords(data.tail) &&
    DELIVERIES.includes(data.delivery) &&
    isWords(data.secrets ?? []) &&
    isWords([data.danger ?? '', data.specFile ?? '', data.optstring ?? '', data.longoptions ?? ''])
  );
}

export function isFields(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null;
}

export function isWords(data: unknown): data is string[] {
  return Array.isArray(data) && data.every((word) => typeof word === 'string');
}
