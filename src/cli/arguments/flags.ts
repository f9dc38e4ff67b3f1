import meow from 'meow';
import type {OwnOption} from '../../shell/integration.ts';
import {type Flags, OWN_OPTIONS} from './options.ts';
import {VALUE_GUARD} from './parse.ts';

export function readFlags(argv: string[]): Flags {
  const declared = Object.entries<OwnOption>(OWN_OPTIONS).map(([name, {flags, value}]) => {
    const shortFlag = flags.find((flag) => flag.length === 2)?.slice(1);
    return [name, {...(value ? {type: 'string', isMultiple: true} : {type: 'boolean'}), ...(shortFlag && {shortFlag})}];
  });
  const {flags} = meow({
    argv,
    flags: Object.fromEntries(declared),
    // With a package of its own to read, meow does not search the disk for one.
    importMeta: {url: 'file:///'} as ImportMeta,
    pkg: {name: 'optui', bin: 'optui'},
    booleanDefault: undefined,
    autoHelp: false,
    autoVersion: false,
  });
  const given = Object.entries(flags).map(([name, value]) => {
    if (!Array.isArray(value)) return [name, value];
    const texts = value.map((text) => String(text).slice(VALUE_GUARD.length));
    // As with getopt(1), long options add up. Otherwise the last value counts.
    return [name, name === 'longoptions' && texts.length > 0 ? texts.join(',') : texts.at(-1)];
  });
  return Object.fromEntries(given);
}
