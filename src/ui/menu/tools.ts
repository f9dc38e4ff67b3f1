import {readdirSync} from 'node:fs';
import {attempt} from '../../system/error.ts';
import {shortenHome} from '../../system/folders.ts';
import {pathFolders, which} from '../../system/which.ts';
import type {Entry} from '../chooser/chooser.ts';
import {linePreview} from '../kit/preview.ts';

interface Manual {
  toolSummaries(): Promise<Map<string, string>>;
  toolSummary(name: string): string | undefined;
}

/** The programs on PATH. Finding them takes a while, and describing them longer, so each is a step of its own. */
export class ToolList {
  /** Undefined until they are found. */
  entries: Entry<{tool: string}>[] | undefined;
  readonly #loadManual: () => Promise<Manual>;
  #described: Promise<void> | undefined;

  constructor(loadManual: () => Promise<Manual>) {
    this.#loadManual = loadManual;
  }

  find(): void {
    this.entries ??= [...new Set(pathFolders().flatMap(programsIn))].sort().map((name) => toolEntry(name));
  }

  describe(): Promise<void> {
    this.#described ??= this.#loadManual().then(async ({toolSummaries, toolSummary}) => {
      const index = await toolSummaries();
      this.entries = this.entries?.map(({label}) => toolEntry(label, index.get(label), toolSummary));
    });
    return this.#described;
  }
}

function programsIn(folder: string): string[] {
  return (attempt(() => readdirSync(folder)) ?? []).filter(
    (name) => !name.startsWith('.') && which(`${folder}/${name}`),
  );
}

/** Where man's index lacks a tool, or there is none, its own page is read once its row comes into view. */
function toolEntry(tool: string, description?: string, fromPage?: Manual['toolSummary']): Entry<{tool: string}> {
  let note = description;
  return {
    value: {tool},
    label: tool,
    names: [tool],
    description,
    group: 'Tools',
    get note() {
      note ??= attempt(() => fromPage?.(tool)) ?? '';
      return note;
    },
    get help() {
      return [this.note, shortenHome(which(tool) ?? '')].filter(Boolean).join('\n');
    },
    preview: (columns) => linePreview(tool, columns, 'Opens the form for'),
  };
}
