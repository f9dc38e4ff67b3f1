import type {Spec} from '../../spec/model.ts';
import {plain} from '../roff/inline.ts';
import {loadPage} from './load.ts';
import type {Manual} from './manual.ts';
import {readOpening, readTitle, readUsages} from './page.ts';

const MAX_PAGES = 500;
const JOINTS = ['-', '_'];

/** The page of a subcommand: `git-commit`, or `gcloud_auth` as some generators name it. */
export function findSubpage(manual: Manual, command: string[]): string | undefined {
  return JOINTS.map((joint) => manual.find(command.join(joint))).find(Boolean);
}

/** Subcommands with pages of their own. `foo-bar` is one only if its synopsis says `foo bar`; `ssh-add` is not. */
export function readSubpages(manual: Manual, command: string[]): Spec[] {
  const related = [...manual.startingWith(command[0] ?? '')];
  const pages = JOINTS.flatMap((joint) => {
    const prefix = command.join(joint) + joint;
    const named = related.flatMap(([page, file]) =>
      page.startsWith(prefix) ? {name: page.slice(prefix.length), file} : [],
    );
    return joint === '_' ? named.filter(({name}) => !name.includes(joint)) : named;
  });
  return pages
    .sort((one, other) => one.name.length - other.name.length)
    .slice(0, MAX_PAGES)
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap(({name, file}): Spec[] => {
      const blocks = readOpening(loadPage(file)?.text ?? '');
      const usages = readUsages(blocks, command.slice(0, 1));
      if (!usages.some((usage) => callsSubcommand(plain(usage), command, name))) return [];
      return [{name, description: readTitle(blocks).summary, extends: 'inferred'}];
    });
}

function callsSubcommand(usage: string, command: string[], name: string): boolean {
  const words = usage.replace(/\[[^[\]]*\]\S*/g, ' ').split(/\s+/);
  return [...command, name].every((word, at) => words[at] === word);
}
