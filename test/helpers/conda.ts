import {inject} from 'vitest';

/** A list of `shell`, with its program's full path. Empty where conda-setup.ts could not install it. */
export function fromConda(shell) {
  const folder = inject('condaShells');
  const [program, ...args] = shell.argv;
  return folder ? [{...shell, argv: [`${folder}/${program}`, ...args]}] : [];
}
