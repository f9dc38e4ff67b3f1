import type {Entry} from '../entry/options.ts';
import type {Format} from './format.ts';

/** Rewrites an entry from its library's own notation into the usual one. */
export function normalize(entry: Entry, format: Format): Entry[] {
  if (format === 'kubectl') return [fromKubectl(entry)];
  if (format === 'yargs') return [fromYargs(entry)];
  if (format === 'click') return fromClick(entry);
  if (format === 'argparse' || format === 'commander' || format === 'clap')
    return [{...entry, head: entry.head.replace(ANY_NUMBER, '[=<$1...>]')}];
  // There the letter shares an optional value with its long flag.
  if (format === 'argp') return [{...entry, head: entry.head.replace(/^(-\w), (--\S+\[=(\S+)\])/, '$1[$3], $2')}];
  return format === 'go' || format === 'cobra' ? [fromGo(entry)] : splitCrowded(fromGoTypes(entry));
}

/** `[X ...]`, `[X [X ...]]` or `[<X>...]` straight after a flag: these parsers take any number of values, or none. */
const ANY_NUMBER = /(?<=(?:^| )-[\w-]{1,60}) \[<?([\w-]+)>?(?: ?\.\.\.| \[\1 \.\.\.\])\]/g;

/** A switch that is on by default is only of use with `=false`. */
const BOOLEAN = '[={true,false}]';

/** `--name='default':` */
function fromKubectl(entry: Entry): Entry {
  const [, flags, shown] = /^([^=]+)=(.*):$/.exec(entry.head) ?? [];
  if (!flags || shown === undefined) return entry;
  if (shown === 'false') return {...entry, head: flags};
  if (shown[0] === '[') return {...entry, head: `${flags}=VALUE...`};
  const head = flags + (shown === 'true' ? BOOLEAN : /^-?\d+$/.test(shown) ? '=N' : '=VALUE');
  const fallback = shown.replace(/^'(.*)'$/, '$1');
  return {...entry, head, text: fallback ? `${entry.text} (default "${fallback}")` : entry.text};
}

/** The type is a tag after the text. */
function fromYargs(entry: Entry): Entry {
  const tag = /\[(boolean|count|string|number|array)\]/.exec(entry.text);
  const isValued = /\[choices:|\[default: (?!true|false)/.test(entry.text);
  const type = tag?.[1] ?? (isValued ? 'string' : 'boolean');
  const tail = {count: '...', string: ' VALUE', number: ' <float>', array: ' <values...>'}[type] ?? '';
  const isOn = type === 'boolean' && entry.text.includes('[default: true]');
  const head = isOn ? entry.head.replace(/--(?!no-)/, '--[no-]') : entry.head + tail;
  return {...entry, head, text: entry.text.replace(tag?.[0] ?? '', '')};
}

function fromClick(entry: Entry): Entry[] {
  // Typer sets the long flag, the short one and the type in columns.
  const shown = entry.head.replace(/ {2,}/g, ' ');
  const sides = shown.split(' / ');
  if (sides.length === 2 && !/^[^,]* \/ --no-/.test(shown)) return sides.map((head) => ({...entry, head}));
  const head = shown
    .replace(/ <([A-Z ]+)>\.\.\.$/, ' $1')
    .replace(/ ([A-Z]+)\.\.\.$/, ' <$1...>')
    .replace(/ (INTEGER|FLOAT) RANGE$/, ' $1');
  return [{...entry, head}];
}

function fromGo(entry: Entry): Entry {
  const isOnSwitch = entry.text.endsWith('(default true)') && /(?:^| )-[\w.-]{2,}$/.test(entry.head);
  return isOnSwitch ? {...entry, head: entry.head + BOOLEAN} : fromGoTypes(entry);
}

/** Go's flag types that gather values. Many tools keep these names under a layout of their own. */
function fromGoTypes(entry: Entry): Entry {
  const head = entry.head
    .replace(/ (?:strings|u?ints|\w+Slice|stringArray|stringTo\w+)$/, '$&...')
    .replace(/(?<=--(?:verbose|verbosity|quiet|debug)) count$/, '...');
  return {...entry, head};
}

/** Old tools fit two entries on a line, or list bare flags in a run. */
function splitCrowded(entry: Entry): Entry[] {
  // nmap's `-sS/sT/sA`.
  const [, flags, tail = ''] = /^-(\w\w(?:\/\w\w)+)([ :].*)?$/.exec(entry.head) ?? [];
  if (flags) return flags.split('/').map((flag) => ({...entry, head: `-${flag}${tail}`}));
  if (!entry.text && /^-[a-z]\w\w[^,|]* -[a-z]\w/.test(entry.head))
    return entry.head.split(/ (?=-[a-z])/).map((head) => ({...entry, head}));
  const second =
    /^-\w\w?$/.test(entry.head) && /(?: {2}|(?<=\)) )(-[\w@]\w?)(?: {2,}|(?<=\w\w) )(?=\w)/.exec(entry.text);
  if (!second || entry.text[second.index - 1] === '.') return [entry];
  return [
    {...entry, text: entry.text.slice(0, second.index)},
    {...entry, head: second[1] as string, text: entry.text.slice(second.index + second[0].length)},
  ];
}
