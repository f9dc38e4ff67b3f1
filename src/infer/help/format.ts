import type {Syntax} from '../../spec/model.ts';

export type Format =
  'argp' | 'argparse' | 'clap' | 'click' | 'cobra' | 'commander' | 'git' | 'gnu' | 'go' | 'kubectl' | 'yargs' | 'other';

/** Words and layouts that each library prints by itself. The first match wins. */
const SIGNS: [Format, RegExp][] = [
  ['yargs', / \[(?:boolean|count|array)\](?: \[|$)/m],
  ['kubectl', /^(?:-\w, )?--[\w-]+=(?:false|true|''|\[\]):(?: |$)/m],
  ['go', /^Usage of \S+:$/m],
  ['click', / Show this message and exit\./],
  ['cobra', /^(?:-h, )?--help +help for \S|^Global Flags:$|^Use ".{0,80} --help" for more/m],
  ['commander', / (?:display help for command|output usage information)$/m],
  ['argparse', / show this help message and exit|^positional arguments:$/m],
  ['clap', /(?:^| )Prints? help(?: information| \(see |$)/m],
  ['argp', /^Mandatory (?:or|and) optional arguments to long| [Gg]ive this help list/m],
  ['git', /^usage: git [a-z]/m],
  ['gnu', /\bdisplay this help\b|^Mandatory arguments to long|\bgnu\.org\b|^For more details see \S+\(\d\)/im],
];

const ABBREVIATING: Format[] = ['argp', 'argparse', 'git', 'gnu'];

/** `text` has its lines trimmed; `output` is as printed. */
export function detectFormat(text: string, output: string): Format {
  // A narrow layout wraps the telling words.
  const unwrapped = text.replace(/\n(?=[a-z])/g, ' ');
  const format = SIGNS.find(([, sign]) => sign.test(text) || sign.test(unwrapped))?.[0] ?? 'other';
  return format === 'other' && /^ {2}-[\w.-]+(?: \S+)?\r?\n {4}\t/m.test(output) ? 'go' : format;
}

/** How a tool of this format, with these flags, reads its words. What is not known is left out. */
export function syntaxOf(format: Format, flags: string[]): Syntax {
  if (format === 'go') return {abbreviations: false, bundling: false, singleDashLong: true, optionsFirst: true};
  const words = flags.filter((flag) => /^-(?!NUM$)[A-Za-z][\w-]{2,}/.test(flag)).length;
  const isWordy = words > 0 && words * 5 >= flags.length;
  if (isWordy && format !== 'argparse')
    return {abbreviations: false, bundling: false, attachedValues: false, doubleDash: false};
  return {...(!ABBREVIATING.includes(format) && {abbreviations: false}), ...(format !== 'other' && {bundling: true})};
}
