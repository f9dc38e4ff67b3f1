import {pathType} from '../spec/field.ts';
import type {Option, Syntax} from '../spec/model.ts';
import {isBareLetter, isKeyFlag, isNumberFlag, isShortFlag, preferredFlag} from '../spec/option.ts';
import {hasKnownParser} from '../spec/subcommand.ts';
import {looksLikeValue, type OptionItem} from './draft.ts';
import {startsWithDash} from './flag-table.ts';
import {asRelativePath} from './guard-operands.ts';
import {equalsAfterLetter, followsSign} from './read-flags.ts';

/** An option that the form sets, written so that the tool reads it, and as far as possible like the `typed` one. */
export function newOptionItem(
  option: Option,
  flag: string,
  values: string[],
  syntax: Syntax,
  typed?: OptionItem,
): OptionItem {
  return inSameWord(spelled(option, flag, values, syntax, typed), typed);
}

function spelled(option: Option, flag: string, values: string[], syntax: Syntax, typed?: OptionItem): OptionItem {
  // A word that a shell expands no longer counts once its value is gone.
  const source = typed?.source?.filter(({live, text}) => !live || values.some((each) => each && text.endsWith(each)));
  const item: OptionItem = {kind: 'option', option, flag, values, source};
  const {value} = option;
  if (!value || values.length === 0) return item;
  if (isNumberFlag(flag)) {
    const named = preferredFlag(option);
    if (named !== flag && !followsSign(values[0] ?? '', value)) return spelled(option, named, values, syntax);
    return {...item, spelling: flag.slice(0, 1), joiner: ''};
  }
  if (value.until) {
    const ended = value.until.includes(values.at(-1) ?? '');
    return {...item, values: ended ? values.slice(0, -1) : values, terminator: ended ? values.at(-1) : value.until[0]};
  }
  if (pathType(value)) item.values = values.map((text) => (startsWithDash(text) ? asRelativePath(text) : text));

  const [first = ''] = item.values;
  const single = values.length === 1 || value.separator !== undefined;
  const joinable = isShortFlag(flag) || flag.startsWith('--') || syntax.singleDashLong;
  const guarded = startsWithDash(first) && single && joinable && syntax.attachedValues !== false;
  const keptAttached = typed?.joiner !== undefined && single && first !== '' && !mightSpellAnother(flag, syntax);
  // The line shows that the tool takes the value from the next word. For a tool's own parser, only its page does.
  const wasApart = typed?.joiner === undefined && Boolean(typed?.values.length) && (value.nextWord || value.attached);
  const isShownApart = value.nextWord && !hasKnownParser(syntax) && typed?.joiner === undefined;
  if ((wasApart || isShownApart) && looksLikeValue(value, first) && !guarded) return item;
  const isOptional = value.optional && (single || !value.greedy);
  if (!(isOptional || value.attached || isKeyFlag(flag) || guarded || keptAttached)) return item;
  // `-i` with nothing attached would mean "no value", so an empty one needs the long spelling.
  const spelling = first === '' && isShortFlag(flag) ? preferredFlag(option) : flag;
  const isGlued = value.glued || (typed?.joiner === '' && spelling === typed.flag);
  const bare =
    isGlued || isKeyFlag(spelling) || isBareLetter(spelling) || (isShortFlag(spelling) && !equalsAfterLetter(syntax));
  return {...item, flag: spelling, joiner: bare ? '' : '='};
}

/** An option stays in its bundle for as long as it takes its value in the same way. */
function inSameWord(item: OptionItem, typed: OptionItem | undefined): OptionItem {
  const isAlike =
    typed?.flag === item.flag && typed.joiner === item.joiner && typed.values.length === item.values.length;
  if (isAlike && typed.bundle) return {...item, bundle: typed.bundle};
  return isBareLetter(item.flag) ? {...item, bundle: {text: item.flag}} : item;
}

/** `-f` with `ile` attached is `-file`. */
const mightSpellAnother = (flag: string, {singleDashLong, bundling}: Syntax) =>
  isShortFlag(flag) && singleDashLong && bundling !== false;
