import {UserError} from '../../system/error.ts';
import type {Menu, Shortcut, Template} from '../model.ts';
import {namesUsed} from '../scope.ts';
import {snippetAction} from './action.ts';
import {findCycle} from './cycles.ts';

/** A command from another tool's file. */
export interface Snippet extends Pick<Shortcut, 'title' | 'help' | 'group' | 'ask' | 'variables' | 'interpreter'> {
  command: Template;
}

/** Adds other tools' snippets to a menu. One that cannot be carried over is left out, with a warning. */
export class Importer {
  /** How often each name has been wanted. */
  readonly #names = new Map<string, number>();

  constructor(private readonly menu: Menu) {}

  /** `place` is the file, with the line where that is known. */
  warn(place: string, message: string): void {
    this.menu.warnings.push(`${place}: ${message}`);
  }

  add(place: string, title: string, read: () => Omit<Snippet, 'title'>): void {
    try {
      const {command, ...snippet} = read();
      const shortcut: Shortcut = {...snippet, name: '', title, actions: [snippetAction(command)]};
      if (Object.values(snippet.ask ?? {}).some(({pastesDefaults}) => pastesDefaults)) shortcut.snippet = command;
      const scope = {shortcut, menu: this.menu};
      const cycle = findCycle(namesUsed(shortcut.actions, scope), scope);
      if (cycle) throw new UserError(cycle.message);
      this.menu.shortcuts.push({...shortcut, name: this.#nameFor(title)});
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.warn(place, `"${title}" is left out: ${error.message}`);
    }
  }

  /** "Ping a host" is ping-a-host, and a second of that name ping-a-host-2. */
  #nameFor(title: string): string {
    const wanted = (title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['snippet']).join('-');
    let name = wanted;
    let count = this.#names.get(wanted) ?? 1;
    while (this.#names.has(name)) name = `${wanted}-${++count}`;
    this.#names.set(name, 1).set(wanted, count);
    return name;
  }
}
