// The npm package's command starts through sh, because BusyBox's env has no -S. A shell changes the environment: it
// sets PWD and SHLVL, and dash drops variables with odd names. So the sh line saves the original, where Linux has it.

const SAVED = 'OPTUI_ENVIRON';

/** Linux allows 128 KiB for one variable. */
const LONGEST = 120_000;

/**
 * The start of a file that is both a shell script and JavaScript, for which the second line is a string and a comment.
 * Without the `--`, Node takes options such as --env-file from among the tool's words.
 */
export const SH_HEADER = `#!/bin/sh
':' //; ${SAVED}=$(exec 2>&-; command -p base64 /proc/$$/environ); [ \${#${SAVED}} -lt ${LONGEST} ] && export ${SAVED}; exec node -- "$0" "$@"`;

export function restoreEnvironment(): void {
  const saved = process.env[SAVED];
  delete process.env[SAVED];
  if (!saved) return;
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const entry of Buffer.from(saved, 'base64').toString().split('\0')) {
    const equals = entry.indexOf('=');
    if (equals > 0) process.env[entry.slice(0, equals)] = entry.slice(equals + 1);
  }
}
