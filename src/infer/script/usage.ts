import {unescapeAll} from '../../shell/escapes.ts';
import {assignmentsOf, blocksOf, type Command, everyNode, type Node, nameOf} from './nodes.ts';
import type {Variables} from './variables.ts';

/** A script may have one for each subcommand, but not more than this. */
const MAX_TEXTS = 200;
const USAGE_LINE = /^[ \t]{0,80}(?:usage|syntax|synopsis)\b/im;
const OPTION_LINE = /^[ \t]*\[?--?[A-Za-z\d]/gm;

/** The texts that a script would print, or has at its top, which look like help. The fullest come first. */
export function usageTexts(nodes: Node[], header: string, variables: Variables): string[] {
  const blocks = [nodes, ...everyNode(nodes).flatMap(blocksOf)];
  const printed = blocks.flatMap((block) => textsOf(block, variables));
  return [...new Set([...printed, header])]
    .map((text) => ({text, score: scoreOf(text) / (text === header ? 2 : 1)}))
    .filter(({score}) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_TEXTS)
    .map(({text}) => text);
}

function scoreOf(text: string): number {
  const options = text.match(OPTION_LINE)?.length ?? 0;
  return USAGE_LINE.test(text) ? 2 + options + Math.min(text.length / 1000, 1) : options > 1 ? options : 0;
}

/** What the block's own commands print, and each text that they keep in a variable or hand to a function. */
function textsOf(block: Node[], variables: Variables): string[] {
  const commands = block.filter((node) => node.kind === 'command');
  const expand = (text: string) => withoutStyles(variables.expand(text));
  const held = commands.flatMap((command) => {
    const assigned = assignmentsOf(command).map(({value}) => value.replace(/^\$\(\s*cat <<.*\n/, ''));
    return assigned.length > 0 ? assigned : printedBy(command) ? [] : command.words.slice(1).map(({text}) => text);
  });
  return [commands.map(printedBy).join(''), ...held.filter(mayBeHelp)].map(expand);
}

const mayBeHelp = (text: string) => USAGE_LINE.test(text) || (text.includes('\n') && !/^(?:\$\(|`|\()/.test(text));

function printedBy(command: Command): string {
  if (command.document !== undefined) return command.document.replace(/\\([$\\`])/g, '$1').replaceAll('\\\n', '');
  const words = command.words
    .slice(1)
    .map(({text}) => text.replace(/^(?:\$\(|`)(?:eval_)?gettext ["'](.*)["'][)`]$/s, '$1'));
  if (nameOf(command) === 'printf') return formatted(words[0] === '--' ? words.slice(1) : words);
  if (!/^(?:\$?echo|print|say|log|msg|info|warn|puts)\w{0,4}$/i.test(nameOf(command))) return '';
  const flags = /^-[enr]+$/.test(words[0] ?? '') ? words.shift() : '';
  return unescapeAll(words.join(' ')) + (flags?.includes('n') ? '' : '\n');
}

/** As printf does, uses the format again while values are left. */
function formatted([format = '', ...values]: string[]): string {
  let text = '';
  let used = 0;
  for (let before = -1; used > before && (before < 0 || used < values.length) && text.length < 100_000; ) {
    before = used;
    text += unescapeAll(format).replace(/%%|%-?(\d{0,2})[bdis]/g, (found, width) => {
      if (found === '%%') return '%';
      const value = values[used++] ?? '';
      // A padded column must stay apart from the next, even where its text overflows.
      return width ? `${value.padEnd(Number(width) - 2)}  ` : value;
    });
  }
  return text;
}

/** Colours come from variables such as `${BOLD}`, which hold escape codes or calls of tput. */
function withoutStyles(text: string): string {
  return text.replace(
    /(?:\\033|\\e|\\x1b|\x1b)\[[\d;]*m|\$\(tput [\w ]{1,20}\)|\$\{(?:bold|reset|normal|nc|red|green|yellow|blue|cyan)\}/gi,
    '',
  );
}
