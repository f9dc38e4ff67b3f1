import {attempt} from '../../system/error.ts';
import {readText} from '../../system/read-text.ts';
import {mergeSpecs} from '../merge/specs.ts';
import {abbreviatingByDefault} from '../merge/syntax.ts';
import {readAnyScript} from '../script-languages.ts';
import type {Reader} from './reader.ts';

export const reader: Reader = {
  async read({executable, tool, command: [name = '', ...subcommands]}) {
    const source = tool.script && attempt(() => readText(executable));
    if (!source) return undefined;
    const spec = subcommands.reduce(
      (outer, word) => outer?.commands?.find((each) => each.name === word),
      await readAnyScript(source, name),
    );
    return {spec};
  },

  // A script with a man page often accepts flags that are not meant for users.
  merge: (merged, own, {found: {man}}) =>
    mergeSpecs(merged, man ? own : abbreviatingByDefault(own), {addsNoFlags: Boolean(man?.options?.length)}),
};
