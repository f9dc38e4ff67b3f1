import {Place} from '../../document/faults.ts';
import {parseDocument} from '../../document/parse.ts';
import {didYouMean, listed} from '../../text/suggest.ts';
import {visible} from '../../text/visible.ts';
import {type Action, MENU_FORMAT, type Menu, type Shortcut, type SingleAction} from '../model.ts';
import {menuSchema, type WrittenAction, type WrittenMenu, type WrittenShortcut} from '../schema.ts';
import {isDefined, namesUsed, type Scope} from '../scope.ts';
import {parsePathTemplate, parseTemplate} from '../template.ts';
import {commandAction, shellAction} from './action.ts';
import {findCycle} from './cycles.ts';
import {toAsk, toDefinitions, toVariable} from './definitions.ts';
import {doubtfulPlaceholders} from './doubtful.ts';
import {checkHostGroups} from './host-groups.ts';

const KINDS = ['run', 'shell', 'form', 'cd'] as const;

/** optui's own format, in YAML or JSON. */
export function readNative(text: string, menu: Menu): void {
  parseDocument(text, menu.file, menuSchema, (written) => {
    const place = new Place();
    fill(menu, written, place);
    return place.faults;
  });
}

function fill(menu: Menu, written: WrittenMenu, place: Place): void {
  if ((written.version ?? MENU_FORMAT) !== MENU_FORMAT) {
    place.at('version').fault(`this optui reads format ${MENU_FORMAT}, not ${written.version}. Upgrade optui.`);
  }
  if (!written.shortcuts && !written.hosts) place.at('shortcuts').fault('the field "shortcuts" is missing.');
  checkHostGroups(written.hosts ?? {}, place.at('hosts'));
  if (written.hosts) menu.hosts = written.hosts;
  menu.title = written.title ?? menu.title;
  menu.variables = toDefinitions(written.variables, place.at('variables'), toVariable);
  const cycle = findCycle(Object.keys(menu.variables), {menu, shortcut: {name: ''}});
  if (cycle) place.at('variables', cycle.name).fault(cycle.message);

  menu.doubts = Object.entries(written.variables ?? {}).flatMap(([name, {command}]) =>
    doubtsAbout([command], {menu, shortcut: {name: ''}}, `the variable ${name}`),
  );

  const taken = {name: new Map<string, string>(), key: new Map<string, string>()};
  for (const [index, each] of (written.shortcuts ?? []).entries()) {
    const here = place.at('shortcuts', index);
    for (const field of ['name', 'key'] as const) {
      const value = each[field];
      if (value === undefined) continue;
      const owner = taken[field].get(value);
      if (owner) here.at(field).fault(`the ${field} "${value}" is taken by @${owner} above. Choose another.`);
      taken[field].set(value, each.name);
    }
    const shortcut = toShortcut(each, here);
    if (!shortcut) continue;
    menu.shortcuts.push(shortcut);
    if (!cycle) checkNames(shortcut, menu, here);
    menu.doubts.push(...doubtsAbout(commandsOf(each), {shortcut, menu}, `@${shortcut.name}`));
  }
}

function toShortcut(written: WrittenShortcut, place: Place): Shortcut | undefined {
  const {name, title = name, help, key, group, danger, record, alternatives = []} = written;
  if (!/^[^\s@=-][^\s=]*$/.test(name) || visible(name) !== name) {
    place.at('name').fault('a name is one word with no "=", and does not start with @ or a dash.');
  }
  if (key !== undefined && (!/^[^\s/]$/u.test(key) || visible(key) !== key)) {
    place.at('key').fault('a key is one character, other than a space or /, which searches.');
  }
  const onlyAlternatives = alternatives.length > 0 && KINDS.every((kind) => written[kind] === undefined);
  const [first, ...others] = [
    ...(written.steps ? [toRunbook(written, place)] : onlyAlternatives ? [] : [toAction(written, place)]),
    ...alternatives.map((each, index) => toAction(each, place.at('alternatives', index))),
  ].flatMap((action) => action ?? []);
  const ask = toDefinitions(written.ask, place.at('ask'), toAsk);
  const variables = toDefinitions(written.variables, place.at('variables'), toVariable);
  return (
    first && {
      name,
      title,
      help,
      key,
      group,
      danger: toDanger(danger),
      record,
      actions: [first, ...others],
      ask,
      variables,
    }
  );
}

function toDanger(written: string | undefined): string | undefined {
  if (/^(?:false|no|off|)$/i.test(written ?? '')) return undefined;
  return /^(?:true|yes|on)$/i.test(written ?? '') ? 'The menu marks this as dangerous' : written;
}

/** A step whose program is missing fails by itself, so the runbook needs only what its author wrote. */
function toRunbook(written: WrittenShortcut, place: Place): Action | undefined {
  const {steps: writtenSteps = [], needs = []} = written;
  const other = KINDS.find((kind) => written[kind] !== undefined);
  if (other) return place.at(other).fault(`"steps" and "${other}" exclude each other. Make it one of the steps.`);
  if (writtenSteps.length === 0) return place.at('steps').fault('expected at least one step.');
  const steps = writtenSteps.flatMap(({title, expect, hint, run, shell}, index) => {
    const here = place.at('steps', index);
    if ((run === undefined) === (shell === undefined)) return here.fault('expected just one of run or shell.') ?? [];
    const action = toAction({run, shell}, here);
    return action ? {title: title ?? run ?? shell ?? '', expect, hint, action} : [];
  });
  return {kind: 'steps', steps, needs};
}

function toAction(written: WrittenAction, place: Place): SingleAction | undefined {
  const [kind, another] = KINDS.filter((each) => written[each] !== undefined);
  if (!kind || another)
    return place.at(...(another ? [another] : [])).fault(`expected just one of ${listed(KINDS, 'or')}.`);
  const text = written[kind]?.trim();
  if (!text) return place.at(kind).fault(`"${kind}" is empty.`);
  const action = place.at(kind).attempt((): SingleAction => {
    if (kind === 'cd') return {kind, folder: parsePathTemplate(text), needs: []};
    return kind === 'shell' ? shellAction(parseTemplate(text)) : commandAction(kind, parseTemplate(text));
  });
  return action && {...action, needs: [...action.needs, ...(written.needs ?? [])]};
}

function checkNames(shortcut: Shortcut, menu: Menu, place: Place): void {
  const used = namesUsed(shortcut.actions, {shortcut, menu});
  const cycle = findCycle(used, {shortcut, menu});
  if (cycle) place.fault(cycle.message);
  for (const name of Object.keys(shortcut.ask ?? {}).filter((each) => !used.has(each))) {
    menu.warnings.push(`${menu.file}: @${shortcut.name} never uses its question {${name}}.${didYouMean(name, used)}`);
  }
}

function commandsOf(written: WrittenShortcut): (string | undefined)[] {
  return [
    ...[written, ...(written.alternatives ?? [])].flatMap(({run, shell, form}) => [run, shell, form]),
    ...(written.steps ?? []).flatMap(({run, shell}) => [run, shell]),
    ...Object.values(written.ask ?? {}).map(({choicesFrom}) => choicesFrom),
    ...Object.values(written.variables ?? {}).map(({command}) => command),
  ];
}

function doubtsAbout(commands: (string | undefined)[], scope: Scope, owner: string): string[] {
  const messages = commands.flatMap((text = '') => doubtfulPlaceholders(text, (name) => isDefined(name, scope)));
  return [...new Set(messages)].map((message) => `${scope.menu.file}: in ${owner}, ${message}`);
}
