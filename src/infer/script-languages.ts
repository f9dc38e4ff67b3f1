import type {Spec} from '../spec/model.ts';

const SHELL_SHEBANG =
  /^#![ \t]*(?:\S*\/)?(?:(?:env|busybox)[ \t]+(?:-\S+[ \t]+|\w+=\S*[ \t]+){0,8})?(?:a|ba|da|k|mk|po|ya|z)?sh(?:[\d.-]*)(?:\s|$)/;
const PYTHON_PARSER = /^[ \t]*(?:import|from)\b.*\b(?:argparse|optparse|(?:rich_)?click)\b/m;

/** The spec that a script's source shows, if optui reads its language. Each reader is loaded only for its own scripts. */
export async function readAnyScript(source: string, name: string): Promise<Spec | undefined> {
  const text = source.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
  if (isShellScript(text, name)) return (await import('./script/read.ts')).readScript(text, name);
  if (PYTHON_PARSER.test(text)) return (await import('./python/read.ts')).readPython(text, name);
  return undefined;
}

function isShellScript(text: string, name: string): boolean {
  if (text.startsWith('#!')) return SHELL_SHEBANG.test(text.slice(0, 200));
  // With no such line, the system hands a text file to sh.
  return !text.includes('\0') && (/\.(?:ba|k|z)?sh$/.test(name) || /^[ \t]*esac\b/m.test(text));
}
