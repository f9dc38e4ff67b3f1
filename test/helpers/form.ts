import {isDeepStrictEqual} from 'node:util';
import {Context} from '../../src/cli/context.ts';
import {formHost} from '../../src/cli/form.ts';
import {openTool} from '../../src/cli/open-tool.ts';
import {allItems, optionItems} from '../../src/command/draft.ts';
import {setOption} from '../../src/command/edit.ts';
import {planOf} from '../../src/command/plan.ts';
import {formScreen} from '../../src/ui/form/form.ts';
import {ownerOfRow} from '../../src/ui/form/rows.ts';
import {focusedOn, formState, withEdit} from '../../src/ui/form/state.ts';

/** The form of an installed tool, opened on these words, with no screen. */
export async function openForm([tool, ...args]) {
  const context = new Context({yes: true});
  const opened = await openTool(context, {tool, args, tail: []}, false);
  const host = formHost(context, opened);
  return {host, state: formState(opened.invocation, host.machine)};
}

export const argvOf = ({invocation}) =>
  planOf(invocation)
    .run(0)
    .map(({text}) => text);

/**
 * Sets the option that `added` spells in the line `before added after`: a switch by Enter on its row, and a value as
 * the row's editor stores it. Gives the next state.
 */
export async function withOption({host, state}, before, added, after) {
  const words = [...before, ...added, ...after].slice(1).map((text) => ({text}));
  const {draft} = await host.withWords(state.invocation, words);
  const item = optionItems(allItems(draft)).find(({source}) => source[0] === words[before.length - 1]);
  // An inner command's spec may have been read anew, so its options are equal and not the same.
  const row = item && state.rows.find((each) => isDeepStrictEqual(ownerOfRow(each), item.option));
  if (!row) throw new Error(`The form has no row for ${added[0]}.`);
  const {flag, values} = item;
  const {option} = row;
  if (values.length === 0 && flag !== option.negation) {
    const key = option.value ? {name: 'text', text: ' '} : {name: 'enter'};
    return formScreen(host).update(focusedOn(state, row), key, {columns: 80, rows: 24});
  }
  const {spec, draft: present} = state.invocation;
  const given = optionItems(present, option).map((each) => each.values);
  return withEdit(state, setOption(spec, present, option, [...given, values], flag === option.negation), flag);
}
