import {accessSync, constants, existsSync, readdirSync} from 'node:fs';
import {attempt} from '../../system/error.ts';
import {shortenHome} from '../../system/folders.ts';
import {pathFolders, which} from '../../system/which.ts';
import type {Entry} from '../chooser/model.ts';
import {linePreview} from '../kit/preview.ts';
import type {Preview} from '../kit/screen.ts';

export interface Tool {
  kind: 'tool';
  name: string;
}

interface Manual {
  toolSummaries(): Promise<Map<string, string>>;
  toolSummary(name: string): string | undefined;
}

/** The programs on PATH. Finding them takes a while, and describing them longer, so each is a step of its own. */
export class ToolList {
  readonly #loadManual: () => Promise<Manual>;
  #entries: Map<string, ToolEntry> | undefined;
  #remotePrograms: readonly string[] | undefined;
  #described: Promise<void> | undefined;

  constructor(loadManual: () => Promise<Manual>) {
    this.#loadManual = loadManual;
  }

  /** Empty until they are found. */
  get entries(): Entry<Tool>[] {
    return [...(this.#entries?.values() ?? [])];
  }

  /** The programs of another machine are described by this one's man pages, where it has them. */
  find(remotePrograms?: readonly string[]): void {
    if (this.#entries && this.#remotePrograms === remotePrograms) return;
    this.#remotePrograms = remotePrograms;
    this.#described = undefined;
    const names = remotePrograms ?? programsOnPath();
    this.#entries = new Map(names.map((name) => [name, new ToolEntry(name, remotePrograms !== undefined)]));
  }

  readonly has = (name: string): boolean => this.#entries?.has(name) ?? false;

  describe(): Promise<void> {
    this.#described ??= this.#loadManual().then(async ({toolSummaries, toolSummary}) => {
      const summaries = await toolSummaries();
      for (const [name, entry] of this.#entries ?? []) entry.describe(summaries.get(name), toolSummary);
    });
    return this.#described;
  }
}

function programsOnPath(): string[] {
  const programs = new Set<string>();
  for (const folder of pathFolders()) {
    for (const entry of attempt(() => readdirSync(folder, {withFileTypes: true})) ?? []) {
      const {name} = entry;
      if (programs.has(name) || name.startsWith('.')) continue;
      const path = `${folder}/${name}`;
      // A path that ends in a slash can be reached only if it is a folder, which is quicker to ask than for a stat.
      const isFolder = !entry.isFile() && existsSync(`${path}/`);
      if (!isFolder && attempt(() => accessSync(path, constants.X_OK) ?? true)) programs.add(name);
    }
  }
  return [...programs].sort();
}

/** Where man's index lacks a tool, or there is none, its own page is read once its row comes into view. */
class ToolEntry implements Entry<Tool> {
  readonly group = 'Tools';
  readonly value: Tool;
  readonly names: string[];
  description: string | undefined;
  #fromPage: Manual['toolSummary'] | undefined;
  #note: string | undefined;

  constructor(
    readonly label: string,
    readonly isRemote: boolean,
  ) {
    this.value = {kind: 'tool', name: label};
    this.names = [label];
  }

  describe(description: string | undefined, fromPage: Manual['toolSummary']): void {
    this.description = description;
    this.#fromPage = fromPage;
    this.#note = description;
  }

  get note(): string {
    this.#note ??= attempt(() => this.#fromPage?.(this.label)) ?? '';
    return this.#note;
  }

  get help(): string {
    return [this.note, !this.isRemote && shortenHome(which(this.label) ?? '')].filter(Boolean).join('\n');
  }

  preview(columns: number): Preview {
    return linePreview(this.label, columns, 'Opens the form for');
  }
}
