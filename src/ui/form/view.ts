import {isError} from '../../command/rules/problem.ts';
import {commandName, currentLevel} from '../../command/scopes.ts';
import type {Size} from '../../terminal/terminal.ts';
import {commandPreview} from '../catalogue/entry.ts';
import {withHeadings} from '../kit/grouped.ts';
import {inputLine} from '../kit/input-line.ts';
import type {Listing, Notice, Page} from '../kit/screen.ts';
import {span} from '../kit/spans.ts';
import {previewOf} from './command-preview.ts';
import type {FormHost} from './host.ts';
import {commandHints, formKeys} from './keys.ts';
import {rowHelp} from './row-help.ts';
import {headingLine, rowLine} from './row-line.ts';
import {ownerOfRow, type Row} from './rows.ts';
import type {FormState} from './state.ts';

export function formPage(state: FormState, host: FormHost, {columns}: Size): Page {
  const {invocation, matches, focus, query, rows} = state;
  const {spec} = currentLevel(invocation);
  const focused = matches[focus];
  const listing: Listing = {
    count: matches.length,
    focus,
    empty: 'Nothing matches. Words that are not listed go in the row "Free words".',
    row: (index) => rowLine(state, matches[index] as Row, index === focus, host, columns),
  };
  const look = {
    prompt: '>',
    placeholder: 'type a flag, or say what you want',
    note: query.text && String(matches.length),
  };
  return {
    title: [span(commandName(invocation), 'title'), span(`  ${spec.description ?? ''}`)],
    aside: host.origin(),
    input: inputLine(query, look, columns),
    list: query.text ? listing : withHeadings(rows, listing, (row) => headingLine(state, row)),
    detail: (most) => (focused ? rowHelp(state, focused, host, columns, most) : []),
    preview:
      focused?.kind === 'named' && query.text
        ? commandPreview(focused.named, {dialect: host.writing.dialect, target: host.target}, 'Enter gives')(columns)
        : {...previewOf(invocation, host.writing, columns, ownerOfRow(focused)), hints: commandHints(state)},
    notice: state.notice ?? standingNotice(state),
    keys: formKeys(state, host.purpose),
  };
}

/** What is wrong comes before what is merely not filled in yet. */
function standingNotice({problems}: FormState): Notice | undefined {
  const wrong = problems.find(({missing}) => !missing);
  if (wrong) return {text: wrong.message, tone: wrong.severity};
  const missing = problems.find(isError);
  return missing && {text: `To do: ${missing.message}`};
}
