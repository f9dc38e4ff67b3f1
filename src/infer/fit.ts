import type {Option, Spec} from '../spec/model.ts';
import {flagsOf} from '../spec/option.ts';
import {SOURCES} from './sources/list.ts';
import {flagFinder, isLongFlag, shareFound} from './tool/flags.ts';
import {readProgram} from './tool/program.ts';

/** An old release has more of today's options than this, and another implementation fewer. */
const SAME_TOOL = 0.6;

/**
 * A bundled spec of a GNU tool, without the options that the installed release lacks. Undefined where the tool is
 * another implementation. The program's own strings tell, which is as quick as a cache and needs no man page.
 */
export async function fitSpec(bundled: Spec, executable: string, onSlow?: () => void): Promise<Spec | undefined> {
  const {strings, script, isMultiCall} = readProgram(executable);
  if (isMultiCall || (strings && !/GNU|gnu\.org/.test(strings))) return undefined;
  const has = strings ? flagFinder(strings) : script && (await documentedFlags(bundled.name, executable, onSlow));
  if (!has) return bundled;

  // find's `-newermt` is `-newer` with two letters of choice.
  const isComposed = (flag: string) => /^-[a-z]{7}/.test(flag) && has(flag.slice(0, -2));
  const flags = (bundled.options ?? []).flatMap((option) => option.flags.filter(isLongFlag));
  const missing = new Set(flags.filter((flag) => !has(flag) && !isComposed(flag)));
  if ((shareFound(flags, (flag) => !missing.has(flag)) ?? 1) < SAME_TOOL) return undefined;
  return missing.size > 0 ? without(bundled, missing) : bundled;
}

async function documentedFlags(name: string, executable: string, onSlow?: () => void) {
  const {inferSpec} = await import('./infer.ts');
  const {spec, sources} = await inferSpec({executable, command: [name], onSlow});
  const flags = new Set(spec.options?.flatMap(flagsOf));
  return flags.size > 0 && sources.some((source) => !SOURCES[source].isGeneric) && ((flag: string) => flags.has(flag));
}

function without(spec: Spec, missing: Set<string>): Spec {
  // A letter goes with the last of its long spellings.
  const isGone = ({flags}: Option) =>
    flags.some(isLongFlag) && flags.every((flag) => !isLongFlag(flag) || missing.has(flag));
  const gone = new Set([...missing, ...(spec.options ?? []).filter(isGone).flatMap(flagsOf)]);
  const kept = (flags?: string[]) => flags?.filter((flag) => !gone.has(flag));
  const usesGone = (words: string[] = []) => words.some((word) => gone.has(word.split('=')[0] ?? ''));
  const options = spec.options
    ?.filter((option) => !isGone(option))
    .map((option) => ({
      ...option,
      flags: kept(option.flags) ?? [],
      conflicts: kept(option.conflicts),
      requires: kept(option.requires),
    }));
  return {
    ...spec,
    options,
    groups: spec.groups?.filter(({name}) => options?.some(({group}) => group === name)),
    operands: spec.operands?.map((operand) => ({...operand, unless: kept(operand.unless)})),
    recipes: spec.recipes?.filter(({args}) => !usesGone(args)),
    fileList: usesGone(spec.fileList) ? undefined : spec.fileList,
  };
}
