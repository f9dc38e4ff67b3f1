import {Finder} from '../../search/finder.ts';
import type {Preview} from '../kit/screen.ts';
import type {Session} from '../kit/session.ts';
import {chooserScreen, chooserState} from './chooser.ts';
import type {Choosing, Chosen, Place} from './model.ts';

/** Undefined where the user goes back. */
export async function choose<Value, Action extends string = never>(
  session: Session,
  choosing: Choosing<Value, Action>,
  from?: Place,
): Promise<Chosen<Value, Action> | undefined> {
  const finder = new Finder(choosing.entries, choosing.sources);
  // A list that was left in a search comes back with the rows that it had.
  if (from?.query?.text) await session.during(finder.settled(from.query.text, (from.focus ?? 0) + 1));
  return session.show(choosing.title, chooserScreen(choosing), chooserState(choosing, finder, from));
}

export interface Confirmation {
  title: string;
  text: string;
  /** What each answer does. */
  yes: string;
  no: string;
  preview?: (columns: number) => Preview;
}

/** No comes first, so that a stray Enter does no harm. Undefined where the user gives neither answer. */
export async function confirm(
  session: Session,
  {title, text, yes, no, preview}: Confirmation,
): Promise<boolean | undefined> {
  const entries = [
    {value: false, key: 'n', label: `No, ${no}`, names: [], preview},
    {value: true, key: 'y', label: `Yes, ${yes}`, names: [], preview},
  ];
  return (await choose(session, {title, intro: text, entries, hotkeys: 'keys only', verb: 'Choose'}))?.value;
}

export function confirmDanger(session: Session, dangers: string[], preview: Confirmation['preview']) {
  const [first, ...others] = session.hosts();
  const isMany = others.length > 0;
  return confirm(session, {
    title: `This is dangerous. ${isMany ? `Run it on ${others.length + 1} hosts?` : 'Are you sure?'}`,
    text: dangers.join('\n'),
    yes: isMany ? `run it on ${first} first, then ask again` : 'run it',
    no: 'go back',
    preview,
  });
}
