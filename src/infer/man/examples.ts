import {readTokens, type Token} from '../../shell/lexer.ts';
import {Scanner} from '../../shell/scanner.ts';
import type {Recipe} from '../../spec/model.ts';
import {attempt} from '../../system/error.ts';
import {sentencesOf, summarize} from '../entry/prose.ts';
import {plain, withoutFonts} from '../roff/inline.ts';
import type {Block} from '../roff/layout.ts';

/** A command line that a page shows as an example of the tool. */
export interface Example {
  /** In a menu's notation, with its placeholders as `{blanks}`. */
  line: string;
  /** It has a pipe, a redirection or something to expand. */
  needsShell: boolean;
  /** The tool's own arguments. */
  args: string[];
  /** What it does, where the text around it says so. */
  title?: string;
}

const MAX_BLOCKS = 400;
const MAX_LINE = 400;
const MAX_RECIPES = 30;
const PROMPT = /^(?:[\w@:~/.-]{0,30}[$%#>]) +/;
const PROSE = /^\S+ (?:is|are|can|will|may|also|has|does|the|an?|\(\d\))\b|(?: [a-z]+){2} \S*[a-z)][.:,]$/;
const DESTROYS =
  /(?<!not |n't |without )\b(?:rm|rmdir|shred|mkfs|kill|shutdown|reboot|(?:delet|remov|eras|overwrit|discard|wip|purg|terminat)(?:e|es|ing)|destroy|flush)\b|--(?:force|hard)\b/i;

/**
 * The examples of `command` among a page's blocks. The page calls the tool `pageName`, which may differ from the name
 * that it is installed under.
 */
export function readExamples(blocks: Block[], command: string[], pageName: string): Example[] {
  return exampleSections(blocks).flatMap((section) => {
    const lines = section.map(({text}) => commandIn(text, command, pageName));
    const isCode = (at: number) => Boolean(lines[at]) || section[at]?.kind === 'literal' || hasPrompt(section[at]);
    const explainsAfter = !isCode(section.length - 1);
    return lines.flatMap((example, at) => {
      if (!example) return [];
      let [start, end] = [at, at + 1];
      while (isCode(start - 1)) start--;
      while (isCode(end)) end++;
      const isRoot = /^# /.test(plain(section[at]?.text ?? ''));
      const comment = isRoot ? undefined : /^# +(.*)/.exec(plain(section[at - 1]?.text ?? ''))?.[1];
      // Lines in a row are variants of one command, or else steps, which mean little one by one.
      const isStep = section.slice(start, end).some((block, index) => !lines[start + index] && isCommand(block));
      const explanation = at === start && explanationOf(section, start, end, explainsAfter);
      const text = !isStep && (example.title ?? comment ?? explanation);
      return {...example, title: text ? titleOf(text) : undefined};
    });
  });
}

/** Nobody has checked these lines, so one that may destroy something asks first. */
export function toRecipes(examples: Example[]): Recipe[] {
  const titles = new Set<string>();
  return examples
    .flatMap(({line, needsShell, title}): Recipe[] => {
      if (!title || titles.has(title)) return [];
      titles.add(title);
      const mayDestroy =
        DESTROYS.test(`${title} ${line}`) || (needsShell && /(?<![>\d])>(?![>&]| ?\/dev\/null)/.test(line));
      const danger = mayDestroy ? 'This example from the man page may delete or overwrite something' : undefined;
      return [{name: title, [needsShell ? 'shell' : 'run']: line, danger, source: 'man page'}];
    })
    .slice(0, MAX_RECIPES);
}

/** The blocks under each title about examples, with a line that ends in `\` or `|` joined to the next. */
function exampleSections(blocks: Block[]): Block[][] {
  const sections: Block[][] = [];
  let [inSection, isInside, count] = [false, false, 0];
  for (const block of blocks) {
    if (block.kind === 'section' || block.kind === 'subsection') {
      const isExamples = /\bexamples?\b/i.test(withoutFonts(block.text));
      if (block.kind === 'section') inSection = isExamples;
      isInside = inSection || isExamples;
      if (isInside) sections.push([]);
    } else if (isInside && count++ < MAX_BLOCKS) {
      const section = sections.at(-1) ?? [];
      const last = section.at(-1);
      const goesOn = last && /[\\|]$/.test(plain(last.text));
      if (goesOn) last.text = `${last.text.replace(/\\(?=[\s\x01-\x03]*$)/, '')} ${block.text}`;
      else section.push({...block});
    }
  }
  return sections;
}

const hasPrompt = (block?: Block) => /^[$%] /.test(plain(block?.text ?? ''));

/** Without a prompt, a line that is set as typed may as well be the output of the one before. */
const isCommand = (block: Block) => hasPrompt(block) || /^[a-z][\w-]+ (?:[a-z]+ )?-\w/.test(plain(block.text));

function commandIn(text: string, [tool = '', ...subcommands]: string[], pageName: string): Example | undefined {
  if (text.length > MAX_LINE || !text.includes(pageName)) return undefined;
  const line = plain(withBlanks(text, pageName).replace(/\\\s*\n/g, ' ')).replace(PROMPT, '');
  if (PROSE.test(line.replace(/ # .*/, ''))) return undefined;
  const tokens = attempt(() => readTokens(new Scanner(line, 'bash'), [])) ?? [];
  const code = tokens.filter(({kind}) => kind !== 'comment');
  const isPipe = (token?: Token) => token?.kind === 'operator' && token.text === '|';
  if (code.some((token) => token.kind === 'operator' && !isPipe(token))) return undefined;

  const at = code.findIndex(({text}, index) => text === pageName && (index === 0 || isPipe(code[index - 1])));
  const name = code[at];
  const end = code.findIndex((token, index) => index > at && token.kind !== 'word');
  const args = code.slice(at + 1, end < 0 ? undefined : end).map((token) => token.text);
  // A page may spell its subcommand short in an example, as in `ip addr`.
  const words = args.filter((word) => !word.startsWith('-'));
  if (!name || !subcommands.every((word, index) => words[index] && word.startsWith(words[index]))) return undefined;
  // `[options]` and `...` make it a usage form.
  if (args.some((word) => /^\[.*[a-z\]]$|^(?:\.\.\.|…)$/i.test(word) && line.includes(` ${word}`))) return undefined;
  return {
    line: line.slice(0, name.start) + tool + line.slice(name.end, code.at(-1)?.end),
    needsShell: code.some(({kind, live, text}) => kind !== 'word' || (live && /[*?$`~[]|\{.*,/.test(text))),
    args,
    title: tokens.find(({kind}) => kind === 'comment')?.text.replace(/^#+ */, ''),
  };
}

/** A word in italics or in angle brackets is a placeholder, unless the whole line is in italics. */
function withBlanks(text: string, pageName: string): string {
  const escaped = text.replace(/(?<!\$)\{(?=[\x01-\x03]*[A-Za-z_][\w-]*[\x01-\x03]*\})/g, '\\{');
  const toBlank = (_: string, name: string) => `{${name.toLowerCase().replaceAll(' ', '-')}}`;
  const marked = escaped.replace(/<[\x01-\x03]*([A-Za-z][\w-]*(?: [a-z]+)?)[\x01-\x03]*>/g, toBlank);
  if (new RegExp(`\\x03[^\\x01\\x02]*${pageName.replace(/\W/g, '.')}\\b`).test(marked)) return marked;
  return marked.replace(/(?<!-[\x01\x02]*)\x03([A-Za-z][\w-]*)(?=[\x01\x02]|$)/g, toBlank);
}

/** The paragraph that explains the lines from `start` to `end`. Some pages put it before them, and some after. */
function explanationOf(section: Block[], start: number, end: number, explainsAfter: boolean): string | undefined {
  const {indent} = section[start] as Block;
  const [before, after] = [section[start - 1], section[end]];
  const [lead, following] = [before, after].map((block) => sentencesOf(plain(block?.text ?? '')));
  if (after && after.indent > indent) return following?.[0];
  if (/^[a-z]+s /.test(following?.[0] ?? '') && !/^To /.test(lead?.at(-1) ?? '')) return following?.[0];
  if (lead?.at(-1)?.endsWith(':') || /^To /.test(lead?.at(-1) ?? '')) return lead?.at(-1);
  const isBefore = before && (before.indent < indent || !explainsAfter || !before.text.trim().match(/[.)]\W*$/));
  return isBefore ? lead?.[0] : following?.[0];
}

const LEAD_IN =
  /^(?:Example(?: \d+)?[.:] |For example, |(?:In order )?to (?:use \S+ to )?|(?:The following|This|The above|The next)(?: \w+)?? (?=\w+s\b|will |would )(?:will |would )?(?:shows how to )?|If you (?:want|wish|need) to |You can )/i;
const INSTRUCTION =
  /,? (?:(?:you|one) (?:can|could|would|may|might) )?(?:simply |just )?(?:use|run|type|enter|do|say|write|try(?: these out)?|as in|invoke \S+ as|the command|with|via|like this|as follows)(?: (?:this|the following)(?: command)?| the command)?:?$/;
const REFERS_BACK =
  /^(?:or|and|but|also|so|then|now|here|note|even|alternatively|similar\w*|like\w*|(?:the )?same|as|is|it|this|these|you|however|because|given|aside|any|running this|the (?:simplest|output|previous))\b|\b(?:above|previous example|equivalent to)\b/i;

/** A task in a few words. Undefined where the sentence only makes sense after the one before it. */
function titleOf(sentence: string): string | undefined {
  const title = summarize(sentence.replace(INSTRUCTION, '').replace(LEAD_IN, '').replace(LEAD_IN, ''));
  return /^[A-Za-z][^#]* /.test(title) && !REFERS_BACK.test(title)
    ? title.charAt(0).toUpperCase() + title.slice(1)
    : undefined;
}
