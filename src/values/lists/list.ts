import {isFault, UserError} from '../../system/error.ts';
import type {Target} from '../../target/target.ts';
import {decodeBytes} from '../../text/bytes.ts';
import {linesOf, outputOf} from '../output.ts';

/** A value, and then the parts of its description. */
export type ListRow = (string | undefined)[];

/** One of the machine's lists. It only reads, and runs no code that a repository, makefile or archive holds. */
export interface MachineList {
  title: string;
  /** Unless the field has `listOf`, its subject is the value whose name ends in one of these words. */
  subjectWords?: string[];
  /** The switches that change what is listed. */
  switches?: string[];
  /** Matches what may stand before a value in the same word, such as the `ada@` of `ada@web1`. */
  prefix?: RegExp;
  read(reader: ListReader, query: Query): Promise<ListRow[]>;
}

/** What the rest of the command says about a list. */
export interface Query {
  /** The archive, makefile, repository or config file. */
  subject?: string;
  /** The folder that the tool changes to. */
  folder?: string;
  /** Those of the list's switches that are set. */
  switches: string[];
}

/** A target as lists use it. */
export class ListReader {
  constructor(
    readonly target: Target,
    private readonly signal?: AbortSignal,
  ) {}

  /** The lines that a program prints. One that is stopped by a limit still gives those that it finished. */
  async lines(argv: string[], environment: string[] = []): Promise<string[]> {
    const captured = await this.target.run(['env', ...environment, ...argv], this.signal);
    const [program = ''] = argv;
    if (captured.status === 127) throw new UserError(`${program} is not installed.`);
    const finished = captured.failure ? linesOf(captured.stdout.replace(/[^\n]+$/, '')) : [];
    return finished.length > 0 ? finished : linesOf(outputOf(captured, program));
  }

  /** Reading a pipe or a device could block, or use up what the command itself is to read. */
  async firstPlainFile(paths: string[]): Promise<string | undefined> {
    const details = await this.target.stat(paths);
    return paths.find((_, index) => details[index]?.kind === 'file');
  }

  /** The text of the first of `paths` that is a plain file. Empty where there is none or it cannot be read. */
  async text(...paths: string[]): Promise<string> {
    const path = this.signal?.aborted ? undefined : await this.firstPlainFile(paths);
    if (path === undefined) return '';
    return this.target.readFile(path).then(
      decodeBytes,
      orElse(() => ''),
    );
  }
}

/** For `catch`: another way to a result after a fault. Any other error goes on. */
export const orElse =
  <Result>(other: () => Result) =>
  (error: unknown): Result => {
    if (!isFault(error)) throw error;
    return other();
  };

/** `\040` and the like, as the kernel and tar write bytes that they do not print. */
export function withoutOctalEscapes(text: string): string {
  return text.replace(/\\\\|(?:\\[0-3][0-7]{2})+/g, (escapes) => {
    if (escapes === '\\\\') return escapes;
    const digits = escapes.split('\\').slice(1);
    return decodeBytes(Buffer.from(digits.map((each) => Number.parseInt(each, 8))));
  });
}
