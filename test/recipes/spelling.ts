import {BUILTINS} from '../../src/catalogue/script/builtins.ts';
import {flagTable} from '../../src/command/flag-table.ts';
import {levelsOf} from '../../src/command/levels.ts';
import {which} from '../../src/system/which.ts';
import {commandsOf, figInvocationOf, invocationOf} from './filling.ts';

/** The flags and subcommands of a recipe that the installed tools do not know, each as `tool word`. */
export async function unknownWords({recipe, fig}) {
  const unknown = [];
  for (const words of commandsOf(recipe)) {
    if (BUILTINS.test(words[0]) && (recipe.shell || !which(words[0]))) continue;
    const {spec, draft} = await (fig ? figInvocationOf : invocationOf)(words);
    for (const level of levelsOf(spec, draft)) {
      const names = level.chain.map(({name}) => name);
      unknown.push(...freeWords(draft, level).map((word) => [...names, word].join(' ')));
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
