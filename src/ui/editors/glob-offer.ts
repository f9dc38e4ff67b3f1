import {isFolderOn, localDisk} from '../../files/disk.ts';
import {expandGlob, isGlob} from '../../files/glob.ts';
import {pathType} from '../../spec/field.ts';
import {pathFrom} from '../../system/which.ts';
import {counted} from '../../text/suggest.ts';
import {choose} from '../chooser/choose.ts';
import type {Session} from '../kit/session.ts';
import {asFileNames, type ValueRequest} from './request.ts';

const NAMED_MATCHES = 8;

/**
 * What a typed value stands for. No shell will expand a pattern typed for a path, so the user chooses between its
 * matches and the pattern itself. Undefined where they go back.
 */
export async function resolvePattern(
  session: Session,
  request: ValueRequest,
  typed: string,
  listWith: (added: readonly string[]) => string[],
): Promise<string[] | undefined> {
  const {field, many, preview, base, disk = localDisk} = request;
  const isPattern =
    pathType(field) &&
    !field.literal &&
    isGlob(typed) &&
    !disk.stat(pathFrom(base, typed)) &&
    !request.values.includes(typed);
  if (!isPattern) return [typed];
  const suits = (path: string) =>
    field.type === 'path' || (field.type === 'directory') === isFolderOn(disk, pathFrom(base, path));
  const matches = asFileNames(field, (await session.during(expandGlob(typed, base, disk))).filter(suits));
  if (matches.length === 0) return [typed];

  const entry = (label: string, value: string[], description = '') => ({
    label,
    value,
    description,
    names: [label],
    preview: preview && ((columns: number) => preview(listWith(value), columns)),
  });
  const entries = [
    ...(many
      ? [entry(`The ${counted(matches.length, 'matching name')}`, matches, matches.slice(0, NAMED_MATCHES).join('  '))]
      : matches.map((match) => entry(match, [match]))),
    entry('The literal pattern', [typed], `${typed} as it is, quoted`),
  ];
  return (await choose(session, {title: `${typed} is a pattern. Which do you mean?`, entries, verb: 'Choose'}))?.value;
}
