import type {Invocation} from '../../command/draft.ts';
import {explain} from '../../command/explain.ts';
import {lastLevel} from '../../command/levels.ts';
import {writtenToken} from '../../command/line.ts';
import type {Spec} from '../../spec/model.ts';
import {flattenSubcommand} from '../../spec/subcommand.ts';
import {tidySpec} from '../../spec/tidy.ts';
import {UserError} from '../../system/error.ts';
import {print} from '../../system/output.ts';
import {didYouMean} from '../../text/suggest.ts';
import {visible} from '../../text/visible.ts';
import type {Context} from '../context.ts';
import {columns} from './columns.ts';
import {printJson} from './json.ts';
import {usageText} from './usage.ts';

/** `--explain`, `--usage` and `--dump-spec`. */
export async function inspect({flags, writing}: Context, invocation: Invocation, origin: string): Promise<void> {
  if (flags.explain) {
    if (flags.json) return printJson(explain(invocation));
    const explanations = explain(invocation, (token) => writtenToken(token, {...writing, masked: true}));
    const rows = explanations.map(({words, kind, name, description}) => {
      const text = kind === 'operand' ? [name, description].filter(Boolean).join(': ') : description || (name ?? '');
      return [words.join(' '), text] as const;
    });
    return print(columns(rows, ''));
  }
  const spec = namedSpec(invocation);
  if (flags.usage) print(usageText(spec));
  else if (flags.json) printJson(tidySpec(spec));
  else print((await import('../../spec/to-yaml.ts')).specToYaml(spec, visible(`Source: ${origin}`)).trimEnd());
}

function namedSpec({spec, draft}: Invocation): Spec {
  const level = lastLevel(spec, draft);
  const names = level.spec.commands?.map(({name}) => name) ?? [];
  const stray = draft
    .slice(level.start)
    .find((item) => item.kind === 'operand' || (item.kind === 'free' && item.text[0] !== '-'));
  if (stray && stray.kind !== 'option' && names.length > 0 && (level.spec.inferred || stray.kind === 'free')) {
    throw new UserError(`${level.spec.name} has no known subcommand "${stray.text}".${didYouMean(stray.text, names)}`);
  }
  return flattenSubcommand(level.chain);
}
