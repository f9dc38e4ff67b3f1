import {listed} from '../../text/suggest.ts';
import {type Draft, type Item, isNegated, type OptionItem, optionItems} from '../draft.ts';
import {flagTable, inMode} from '../flag-table.ts';
import {flagsSet, type Level} from '../levels.ts';
import {mayTakeUnasked, stopsOptions} from '../placement.ts';
import {type Problem, severityOf} from './problem.ts';

/** Options that do not do, where they stand, what their rows say. */
export function positionProblems(draft: Draft, level: Level): Problem[] {
  const items = draft.slice(level.start, level.end);
  return [
    ...unreadOptions(items, level),
    ...unsafePlaces(items, level),
    ...otherModes(draft, level),
    ...oneBranch(items),
  ];
}

/** Only moving a word by hand leads here. */
function unreadOptions(items: Item[], {chain, spec}: Level): Problem[] {
  const {syntax, options} = flagTable(chain);
  const stop = items.findIndex(stopsOptions);
  const operand = syntax.optionsFirst && !spec.commands?.length ? items.findIndex(({kind}) => kind === 'operand') : -1;
  return items.flatMap((item, index): Problem[] => {
    if (item.kind !== 'option') return [];
    const {option, flag} = item;
    const isLate = (stop >= 0 && index > stop) || (operand >= 0 && index > operand && option.place !== 'last');
    const isKnown = option.suffixOf || option.when || option.flags.some((each) => options.has(each));
    if (isKnown && !isLate) return [];
    const message = `${flag} stands where ${spec.name} does not read it as an option. Move it.`;
    return [{severity: severityOf(option), owner: option, message}];
  });
}

function unsafePlaces(items: Item[], {chain}: Level): Problem[] {
  const {syntax} = flagTable(chain);
  return items.flatMap((item, index): Problem[] => {
    if (item.kind !== 'option' || !mayTakeUnasked(item, items[index + 1], syntax)) return [];
    const message = `No place is known to be safe for ${item.flag}: it may take the next word as its value. Give it a value, or move it.`;
    return [{severity: 'warning', owner: item.option, message}];
  });
}

function otherModes(draft: Draft, {chain, start, end}: Level): Problem[] {
  const flags = flagsSet(draft);
  return optionItems(draft.slice(start, end)).flatMap((item): Problem[] => {
    const {option, flag, source} = item;
    if (!option.when || option.when.some((each) => flags.has(each)) || isNegated(item)) return [];
    // A page may list under one mode what works in all of them.
    if (option.inferred && source && inMode(flagTable(chain), flags).options.get(flag) === option) return [];
    const message = `${flag} has this meaning only with ${listed(option.when, 'or')}.`;
    return [{severity: severityOf(option), owner: option, message, missing: true}];
  });
}

/** In `-name a -o -name b -delete`, only the files named b are deleted. */
function oneBranch(items: Item[]): Problem[] {
  let depth = 0;
  const outermost: OptionItem[] = [];
  for (const item of optionItems(items)) {
    depth += item.option.operator === 'open' ? 1 : item.option.operator === 'close' ? -1 : 0;
    if (depth === 0) outermost.push(item);
  }
  const or = outermost.find(({option}) => option.operator === 'or');
  if (!or?.source) return [];
  return outermost
    .filter(({source, option}) => !source && !option.operator && !option.leading && (option.order ?? 0) >= 0)
    .map(({option, flag}) => ({
      severity: 'warning',
      owner: option,
      message: `${flag} applies to one side of ${or.flag} only. For both, put ( and ) around them.`,
    }));
}
