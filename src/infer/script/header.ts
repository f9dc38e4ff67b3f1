import {summarize} from '../entry/prose.ts';

const OTHER_SUBJECT =
  /copyright|\(c\)|licen[sc]e|spdx|author|usage|generated|free software|source code|@|:\/\/|\$Id|INIT INFO|^\s*$/i;

/** The comment lines that open a script, without their marks. */
export function headerComment(source: string): string {
  const lines = source.split('\n', 200).slice(source.startsWith('#!') ? 1 : 0);
  const end = lines.findIndex((line) => !/^(?:#|\s*$|set -)/.test(line));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .map((line) =>
      /^set -|^#\s*(?:shellcheck |-\*-|(?:vim?|ex):)|^[#=* -]*$/.test(line) ? '' : line.replace(/^#+[/%+]? ?/, ''),
    )
    .join('\n');
}

/** The first sentence of a header comment, unless that is about something else than what the script does. */
export function purposeOf(header: string, name: string): string | undefined {
  const paragraph =
    header
      .trim()
      .split('\n\n')
      .find((text) => text.trim() !== name) ?? '';
  const sentence = paragraph.slice(0, 1000).replace(/\n(?![a-z])[\s\S]*|\nusage[\s\S]*/, '');
  const text = sentence
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^\S+ ?(?:-{1,3}|:|\u2014)(?: |$)/, '');
  return OTHER_SUBJECT.test(sentence) || !text.includes(' ') ? undefined : summarize(text);
}
