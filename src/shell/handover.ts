import {closeSync, constants, openSync, writeFileSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {encodeBytes} from '../text/bytes.ts';
import {DIALECTS, type Dialect} from './dialect.ts';

/**
 * A program cannot change the history or the folder of the shell that started it. So optui writes them to a file that
 * the shell integration reads afterwards: history lines, each ended by NUL, and then an optional folder.
 */
export class Handover {
  readonly #file: string;
  /** The shell, if it takes history. A script that was saved from version 0.1 reads only the folder. */
  readonly #dialect: Dialect | undefined;

  private constructor(file: string, shell: string | undefined) {
    this.#file = file;
    this.#dialect = DIALECTS.find((dialect) => dialect === shell);
  }

  /** Undefined without the integration. Its variables are removed, so that children get the user's own environment. */
  static take(): Handover | undefined {
    const {OPTUI_CD_FILE: file, OPTUI_SHELL: shell} = process.env;
    delete process.env.OPTUI_CD_FILE;
    delete process.env.OPTUI_SHELL;
    return file ? new Handover(file, shell) : undefined;
  }

  /** A failure is ignored, so that the command still runs. */
  addToHistory(lineFor: (dialect: Dialect) => string): void {
    const dialect = this.#dialect;
    if (dialect) attempt(() => this.#append(`${lineFor(dialect)}\0`));
  }

  changeFolder(folder: string): void {
    this.#append(folder);
  }

  /** Never creates the file: once the shell has removed it, nothing would read it. */
  #append(text: string): void {
    const descriptor = openSync(this.#file, constants.O_WRONLY | constants.O_APPEND);
    try {
      writeFileSync(descriptor, encodeBytes(text));
    } finally {
      closeSync(descriptor);
    }
  }
}
