import {print} from '../../system/output.ts';
import {escapeInQuotes} from '../../text/visible.ts';

/** On one line. A byte that is not UTF-8 is written as the escape `\udc80` to `\udcff`, as Python reads it. */
export const printJson = (data: unknown) => print(escapeInQuotes(JSON.stringify(data)));
