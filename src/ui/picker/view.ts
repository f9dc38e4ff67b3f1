import {asRelativePath} from '../../command/guard-operands.ts';
import {detailsOf} from '../../files/details.ts';
import {matchPositions} from '../../files/matcher.ts';
import type {Found, Results} from '../../files/search.ts';
import {composed} from '../../files/term.ts';
import {shortenHome} from '../../system/folders.ts';
import {pathFrom} from '../../system/which.ts';
import type {Size} from '../../terminal/terminal.ts';
import {counted} from '../../text/suggest.ts';
import {graphemes, tailOf} from '../../text/width.ts';
import {surroundings} from '../editors/request.ts';
import {inputLine} from '../kit/input-line.ts';
import type {Binding} from '../kit/keymap.ts';
import type {Notice, Page} from '../kit/screen.ts';
import {dotted, type Line, pointer, span, spread} from '../kit/spans.ts';
import {glyph} from '../kit/theme.ts';
import {answerOf, HERE, isPickable, type PickerState, type PickRequest, pathOf, rowsOf, scopeOf} from './state.ts';

const DETAIL_COLUMNS = 11;
const MARK_COLUMNS = 6;

export function pickerPage(request: PickRequest, state: PickerState, keys: Binding[], size: Size): Page {
  const {results, marks, location} = state;
  const rows = rowsOf(request, state);
  const scope = scopeOf(request, state);
  const counts = results && `${results.walking ? `walking${glyph('more')} ` : ''}${results.matched}/${results.walked}`;
  const look = {prompt: '>', placeholder: 'type a name, a glob or a path', note: counts};
  return {
    ...surroundings({...request, help: ''}, answerOf(request, state), size),
    title: [
      span(`Pick ${request.label}`, 'title'),
      span(` in ${shortenHome(pathFrom(request.base, location.prefix), request.disk?.home()) || './'}`),
    ],
    aside: dotted([
      scope.extensions?.join(' '),
      scope.hidden && '+hidden',
      scope.ignored && '+ignored',
      marks.length > 0 && `${marks.length} marked`,
    ]),
    input: inputLine(state.input, look, size.columns),
    list: {
      count: rows.length,
      focus: state.focus,
      empty: !results || results.walking ? '' : location.filter ? 'Nothing matches.' : 'Nothing to pick here.',
      row: (index) => foundLine(request, state, rows[index] as Found, index === state.focus, size.columns),
    },
    notice: results && walkNotice(results),
    keys,
  };
}

function foundLine(request: PickRequest, state: PickerState, found: Found, focused: boolean, columns: number): Line {
  const path = pathOf(state, found);
  const marked = state.marks.includes(path);
  const present = request.many && (request.values.includes(path) || request.values.includes(asRelativePath(path)));
  const box = !isPickable(request, found) ? '    ' : marked ? '[x] ' : present ? '[=] ' : '[ ] ';
  const {size = '', age = ''} = detailsOf(pathFrom(request.base, path), Date.now(), request.disk) ?? {};
  const name =
    found === HERE
      ? [span('./', focused ? 'focus' : undefined), span('  this folder', 'faint')]
      : nameSpans(found, state.location.filter, focused, columns);
  return spread(
    [pointer(focused), span(box, marked ? 'set' : 'faint'), ...name],
    [span(size.padStart(5) + age.padStart(5), 'faint')],
    columns,
  );
}

/** The matched letters picked out. A long path loses its start, as the name says more. */
function nameSpans(found: Found, filter: string, focused: boolean, columns: number): Line {
  const path = composed(found.path);
  const matched = new Set(matchPositions(filter, path));
  const kept = tailOf(path, Math.max(1, columns - MARK_COLUMNS - DETAIL_COLUMNS - 2));
  const plain = focused ? 'focus' : undefined;
  const line: Line = kept === path ? [] : [span(glyph('more'), 'faint')];
  let at = path.length - kept.length;
  for (const character of graphemes(found.isFolder ? `${kept}/` : kept)) {
    const style = matched.has(at) ? 'match' : plain;
    const last = line.at(-1);
    if (last && last.style === style) last.text += character;
    else line.push(span(character, style));
    at += character.length;
  }
  return line;
}

function walkNotice({error, walked, truncated, unreadable}: Results): Notice | undefined {
  if (error) return {text: error, tone: 'error'};
  if (truncated)
    return {
      text: `Stopped at ${walked} entries. Type a folder's path to look further in it.`,
      tone: 'warning',
    };
  return unreadable > 0 ? {text: `${counted(unreadable, 'folder')} could not be read.`, tone: 'warning'} : undefined;
}
