import {hostname} from 'node:os';
import {stripVTControlCharacters} from 'node:util';
import {maskSecrets} from '../command/secret-shapes.ts';
import {MASK} from '../spec/field.ts';
import {workingFolder} from '../system/folders.ts';
import {groupBy} from '../system/group-by.ts';
import {currentUser} from '../system/user.ts';
import {visible} from '../text/visible.ts';
import {type JobResult, verdictOf} from './job.ts';

/** What was run and what it printed, as Markdown for a ticket. Outside text stands only in code, so it stays text. */
export function reportOf(results: readonly JobResult[]): string {
  const {name, sudoUser} = currentUser();
  const secrets = [...new Set(results.flatMap(({job}) => job.secrets ?? []))];
  const about = [
    `- Who: ${code(name)}${sudoUser ? `, through sudo by ${code(sudoUser)}` : ''}`,
    `- When: ${timeOf(results[0]?.started ?? Date.now())}`,
    `- From: ${code(hostname())}, in ${code(workingFolder() ?? 'a deleted folder')}`,
  ];
  const sections = [...groupBy(results, ({host}) => host ?? hostname())].flatMap(([host, own]) => [
    `## On ${code(host)}`,
    ...checklistOf(own),
    ...own.flatMap((result) => sectionOf(result, secrets)),
  ]);
  return `${['<!-- optui report, format 1 -->', '# Report', about.join('\n'), ...sections].join('\n\n')}\n`;
}

function checklistOf(results: readonly JobResult[]): string[] {
  const rows = results.flatMap((result) => {
    const {step} = result.job;
    if (!step) return [];
    const {mark, note} = verdictOf(result);
    const hint = mark === 'FAILED' && step.hint ? `. Hint: ${code(step.hint)}` : '';
    return `- [${mark === 'FAILED' ? ' ' : 'x'}] ${code(step.title)}: ${mark}${note ? `, ${code(note)}` : ''}${hint}`;
  });
  return rows.length > 0 ? [rows.join('\n')] : [];
}

function sectionOf({job, status, started, seconds, output, failure}: JobResult, secrets: string[]): string[] {
  const [stdout, stderr] = [output?.stdout ?? '', output?.stderr ?? ''].map((text) => asText(text, secrets));
  return [
    `### ${job.step ? code(job.step.title) : 'Command'}`,
    fenced(visible(job.shownLine), 'sh'),
    `Status ${status}, after ${seconds.toFixed(1)} s. Started ${timeOf(started)}.`,
    ...(failure ? [`It did not finish: ${code(failure)}`] : []),
    ...(stdout ? ['Output:', fenced(stdout, 'text')] : []),
    ...(stderr ? ['Standard error:', fenced(stderr, 'text')] : []),
    ...(stdout || stderr || failure ? [] : [output ? 'It printed nothing.' : 'Its output was not recorded.']),
  ];
}

const timeOf = (time: number) => `${new Date(time).toISOString().slice(0, 19).replace('T', ' ')} UTC`;

/** From entering the alternate screen to leaving it, as less and top do. It means nothing as text. */
const FULL_SCREEN = /\x1b\[\?(?:1049|1047|47)h.*?(?:\x1b\[\?(?:1049|1047|47)l|$)/gs;
const PRIVATE_KEY = /(-----BEGIN [A-Z ]*PRIVATE KEY-----).*?(?=\n-----END |$)/gs;
/** Looking for secrets by shape is slow on a longer line, and nobody reads one in a ticket. */
const LONGEST_LINE = 4000;

/** What a terminal would have left on its screen, without colours or secrets. */
function asText(output: string, secrets: string[]): string {
  const plain = stripVTControlCharacters(output.replace(FULL_SCREEN, '[a full-screen view, not recorded]\n'));
  const lines = secrets
    .toSorted((a, b) => b.length - a.length)
    .reduce((text, secret) => (secret ? text.replaceAll(secret, MASK) : text), plain.replace(/\r+\n/g, '\n'))
    .replace(PRIVATE_KEY, `$1\n${MASK}`)
    .split('\n');
  const shown = lines.map((line) => {
    // A progress bar writes over its line many times.
    const last = line.split('\r').findLast(Boolean) ?? '';
    const cut = last.length > LONGEST_LINE ? `${last.slice(0, LONGEST_LINE)} [line cut]` : last;
    return maskedLine(cut).split('\t').map(visible).join('\t');
  });
  return shown.join('\n').trimEnd();
}

/** `curl -v` and settings files put a mark or an indent before a header or a key. */
function maskedLine(line: string): string {
  const [start = ''] = /^[\s<>*]*/.exec(line) ?? [];
  return start + (maskSecrets(line.slice(start.length)) ?? maskSetting(line.slice(start.length)));
}

/** `password: x` and `password = x`, which are no shapes of a command's word. */
function maskSetting(line: string): string {
  const [, key, gap] = /^([\w.-]+)(\s*[:=]\s+)\S/.exec(line) ?? [];
  return key && maskSecrets(`${key}=x`) ? key + gap + MASK : line;
}

/** More backticks than any run of them in `text`, so that the text cannot end its own fence. */
function backticks(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function fenced(text: string, language: string): string {
  const fence = backticks(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

function code(text: string): string {
  const [marks, space] = [backticks(text, 1), text.includes('`') ? ' ' : ''];
  return marks + space + visible(text) + space + marks;
}
