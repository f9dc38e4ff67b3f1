import {summarize} from '../entry/prose.ts';
import type {Line} from './lines.ts';

const SEARCHED_LINES = 40;
const COMPLAINT = /\b(?:error|(?:invalid|unknown|unrecognized|illegal) (?:option|flag|argument)|not defined)\b/i;
const NOT_ABOUT_THE_TOOL =
  /\b(?:v?\d+\.\d+|version|copyright|warranty)\b|^(?:try|use|see|for (?:more|help)|where|type|or|mandatory|(?:the )?default|arguments|options)\b|^\S+ [[<]|:\/\/|@|:$|^[^A-Za-z]| {3}|^\S+: /i;

/** The first sentence about the tool, among the error lines, version notes and usage that open a help text. */
export function findDescription(lines: Line[], taken: Set<number>): string | undefined {
  const opening = lines.slice(0, SEARCHED_LINES);
  for (const [index, {text, indent}] of opening.entries()) {
    if (taken.has(index) || !text || COMPLAINT.test(text)) continue;
    if (text[0] === '-' || /\b(?:options|flags|commands|arguments|examples?)\b.*:$|options$/i.test(text.slice(0, 200)))
      return undefined;
    const above = opening[index - 1];
    const opensParagraph =
      !above?.text || taken.has(index - 1) || /^description:?$/i.test(above.text) || COMPLAINT.test(above.text);
    if (!opensParagraph || indent > 4 || !text.includes(' ') || NOT_ABOUT_THE_TOOL.test(text)) continue;
    const end = opening.findIndex((line, at) => at > index && (taken.has(at) || !/^[a-z(]/.test(line.text)));
    const paragraph = opening.slice(index, end < 0 ? undefined : end).map((line) => line.text);
    return summarize(paragraph.join(' ').replace(/^\S+ - /, ''));
  }
  return undefined;
}
