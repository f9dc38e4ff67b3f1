import {createHash} from 'node:crypto';
import {mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {basename, dirname} from 'node:path';
import type {Elsewhere} from '../infer/help/run.ts';
import {attempt} from '../system/error.ts';
import {cacheFolder} from '../system/folders.ts';
import {makeFolder} from '../system/make-folder.ts';
import {writeAtomic} from '../system/write-atomic.ts';
import type {Target} from '../target/target.ts';
import {encodeBytes} from '../text/bytes.ts';

const COPY_FORMAT = 1;

/**
 * Sets "$@" to the files that document the program `$1`: its page, the pages of its subcommands, and a spec beside it.
 * `man -w` knows the system's own folders and follows links between pages. Without it, the usual folders are tried.
 */
const FIND_DOCUMENTS = `program=$1 name=\${1##*/} prefix=\${1%/*/*}
page=$(man -w -S 1:8:6 -- "$name" 2>/dev/null | head -n 1)
for root in $(printf %s "$MANPATH" | tr : ' ') "$prefix/share/man" "$prefix/man" /usr/local/share/man /usr/share/man; do
  for file in "$root"/man[186]/"$name".[186]*; do [ -f "$page" ] || page=$file; done
done
set -- "$page" "$program".optui.yaml "$program".optui.yml "$program".optui.json
[ -f "$page" ] && set -- "$@" "\${page%/*}/$name"[-_]*.[186]*`;

/** What `ls -l` says of the program and its documents, which changes when any of them does. */
const STAMP = `${FIND_DOCUMENTS}
ls -ldL -- "$program" "$@" 2>/dev/null; exit 0`;

/** Stands before each file's path and content. It is random, as the content may be anything. */
const BOUNDARY = `<${Math.random().toString(36).slice(2)}>`;

const READ_DOCUMENTS = `${FIND_DOCUMENTS}
for file do [ -f "$file" ] && printf '${BOUNDARY}%s${BOUNDARY}' "$file" && cat <"$file"; done; printf '${BOUNDARY}'`;

/** The program tells which options this build has. A larger one takes too long to fetch, and the page has to do. */
const READ_PROGRAM = '[ "$(wc -c <"$1")" -le 1500000 ] && cat <"$1"';

/**
 * Lets inference read another machine's tools as it reads this one's, by copying a program and its man pages into the
 * cache. A copy is never executable. It is fetched again once the original has changed.
 */
export class RemoteTools {
  readonly #target: Target;
  readonly #copies = new Map<string, Promise<string | undefined>>();
  /** The path on the other machine, by the path of the copy. */
  readonly #originals = new Map<string, string>();

  constructor(target: Target) {
    this.#target = target;
  }

  /** The path of the copy of `tool`. Undefined where the other machine has no such program. */
  copyOf(tool: string): Promise<string | undefined> {
    const copy = this.#copies.get(tool) ?? this.#copy(tool);
    this.#copies.set(tool, copy);
    return copy;
  }

  /** What inference needs besides the copy. */
  elsewhere(copy: string): Elsewhere {
    const program = this.#originals.get(copy) ?? basename(copy);
    return {
      host: this.#target.host ?? '',
      manFolders: [`${dirname(dirname(copy))}/man1`],
      program,
      run: (argv) => this.#target.run(argv),
    };
  }

  async #copy(tool: string): Promise<string | undefined> {
    const [program] = await this.#target.which([tool]);
    if (!program) return undefined;
    const identity = JSON.stringify([COPY_FORMAT, this.#target.host, program]);
    const root = `${copiesFolder()}/${createHash('sha256').update(identity).digest('hex').slice(0, 16)}`;
    const copy = `${root}/bin/${basename(tool)}`;
    this.#originals.set(copy, program);
    const stamp = (await this.#run(STAMP, program)).stdout;
    if (stamp && stamp === attempt(() => readFileSync(`${root}/stamp`, 'utf8'))) return copy;

    const [content, documents] = await Promise.all([
      this.#run(READ_PROGRAM, program),
      this.#run(READ_DOCUMENTS, program),
    ]);
    rmSync(root, {recursive: true, force: true});
    makeFolder(`${root}/man1`);
    if (content.status === 0) writeAtomic(copy, encodeBytes(content.stdout));
    // What follows the last boundary is empty, or a file that the limit on output cut off.
    const parts = documents.stdout.split(BOUNDARY).slice(1, -1);
    for (let at = 0; at + 1 < parts.length; at += 2) {
      const place = placeOf(basename(parts[at] ?? ''), basename(tool), at === 0);
      if (place) writeAtomic(`${root}/${place}`, encodeBytes(parts[at + 1] ?? ''));
    }
    if (documents.status === 0) writeAtomic(`${root}/stamp`, stamp);
    return copy;
  }

  #run(script: string, program: string) {
    return this.#target.run(['sh', '-c', script, 'sh', program]);
  }
}

/** Where a fetched file goes. All pages count as section 1, and the first takes the tool's name, as it may be a link's target. */
function placeOf(file: string, tool: string, isFirst: boolean): string | undefined {
  const spec = /\.optui\.(?:ya?ml|json)$/.exec(file)?.[0];
  if (spec) return `bin/${tool}${spec}`;
  const [, name, packing = ''] = /^(.+)\.[168][a-z]*?(\.(?:gz|bz2|xz|lzma|zst|Z))?$/.exec(file) ?? [];
  return name && `man1/${isFirst ? tool : name}.1${packing}`;
}

let temporary: string | undefined;

/** Without a cache that can be written, the copies last for this run. */
function copiesFolder(): string {
  const cache = cacheFolder();
  if (cache && attempt(() => makeFolder(`${cache}/hosts`) ?? true)) return `${cache}/hosts`;
  if (!temporary) {
    const folder = mkdtempSync(`${tmpdir()}/optui-`);
    process.on('exit', () => rmSync(folder, {recursive: true, force: true}));
    temporary = folder;
  }
  return temporary;
}
