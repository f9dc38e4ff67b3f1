import {execFileSync} from 'node:child_process';
import {BUILTINS} from '../../src/catalogue/script/builtins.ts';
import {flagTable} from '../../src/command/flag-table.ts';
import {levelsOf} from '../../src/command/levels.ts';
import {which} from '../../src/system/which.ts';
import {commandsOf, figInvocationOf, invocationOf} from './filling.ts';

/** The flags and subcommands of a recipe that the installed tools do not know, each as `tool word`. */
export async function unknownWords({recipe, fig, unlisted = []}) {
  const unknown = [];
  for (const words of await commandsOf(recipe)) {
    if (BUILTINS.test(words[0]) && (recipe.shell || !which(words[0]))) continue;
    const {spec, draft} = await (fig ? figInvocationOf : invocationOf)(words);
    for (const level of levelsOf(spec, draft)) {
      const names = level.chain.map(({name}) => name);
      const isInPage = (word) => unlisted.includes(word) && pageOf(names).includes(word.replace(/(?<=.)=.*/s, ''));
      const missing = freeWords(draft, level).filter((word) => !isInPage(word));
      unknown.push(...missing.map((word) => [...names, word].join(' ')));
    }
  }
  return unknown;
}

/** Those that look like a flag, or stand where the level's subcommand should. */
function freeWords(draft, {spec, chain, start, end}) {
  const {options} = flagTable(chain);
  const free = draft.slice(start, end).filter(({kind, text}) => kind === 'free' && !options.has(text));
  const wantsCommand = spec.commands?.length > 0 && end === draft.length;
  const isCommand = (text, index) => wantsCommand && index === 0 && /^[a-z][a-z-]*$/.test(text);
  return free.map(({text}) => text).filter((text, index) => /^-./.test(text) || isCommand(text, index));
}

/** man joins its words where there is such a page, as with `git log`, and otherwise shows the page of each. */
function pageOf(names) {
  const env = {...process.env, LC_ALL: 'C', MANWIDTH: '1000'};
  const script = 'man -P cat "$@" 2>/dev/null; true';
  return execFileSync('sh', ['-c', script, 'sh', ...names.slice(0, 2)], {env, encoding: 'utf8', maxBuffer: 2 ** 26});
}
