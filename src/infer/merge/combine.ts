import type {Spec} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';
import type {Inferred, Source} from '../infer.ts';
import type {Level} from '../level.ts';
import {correctByGetopt} from './arity.ts';
import {fillFromFig} from './fig.ts';
import {finishSpec} from './finish.ts';
import {mergeSpecs} from './specs.ts';
import {dropUnbuilt, HOLDS_TABLE} from './unbuilt.ts';

const SOURCES: Source[] = ['man', 'help', 'script', 'fig'];

/** One spec from what each source gave. */
export function combine(found: Partial<Record<Source, Spec>>, level: Level): Pick<Inferred, 'spec' | 'sources'> {
  const {command, tool, parent, from} = level;
  const name = command.at(-1) ?? '';
  const sources = SOURCES.filter((source) => teaches(found[source]));
  if (sources.length === 0) return {spec: {name}, sources};
  const [man, help, script, fig] = SOURCES.map((source) => (sources.includes(source) ? found[source] : undefined));
  // A subcommand may be another program, or have a parser of its own.
  const strings = parent ? undefined : tool.strings;

  let spec: Spec = man ?? {name};
  // A script may hand flags on without naming them, so its source counts only beside its help.
  const text = strings ?? (help?.options?.length && !parent ? tool.script : undefined);
  if (spec.options && text) {
    spec = {
      ...spec,
      options: dropUnbuilt(spec.options, text, HOLDS_TABLE.man, new Set(help?.options?.flatMap(flagsOf))),
    };
  }
  if (help) spec = mergeSpecs(spec, withAbbreviations(help), {isBrief: isListing(help, spec)});
  if (script)
    spec = mergeSpecs(spec, man ? script : withAbbreviations(script), {addsNoFlags: Boolean(man?.options?.length)});
  if (strings && !from && !tool.isMultiCall) spec = correctByGetopt(spec, tool.path, strings);
  if (fig?.options && strings && !from && !spec.options?.length) {
    spec = fillFromFig(spec, {...fig, options: dropUnbuilt(fig.options, strings, HOLDS_TABLE.fig)});
  } else if (fig) spec = fillFromFig(spec, fig);
  return {spec: finishSpec({...spec, name}, tool.isMultiCall ? undefined : strings), sources};
}

export function teaches(spec: Spec | undefined): spec is Spec {
  return Boolean(spec?.options?.length || spec?.operands?.length || spec?.commands?.length || spec?.description);
}

/** These readers know the parser, so their silence means the default, where a page's means nothing. */
const withAbbreviations = (spec: Spec): Spec => ({...spec, syntax: {abbreviations: true, ...spec.syntax}});

/** A help text that is only a reminder has notes, not descriptions. */
function isListing({options = []}: Spec, man: Spec): boolean {
  return options.filter(({description}) => description).length * 2 > (man.options?.length ?? 0);
}
