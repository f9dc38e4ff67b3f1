import type {Choice} from '../../spec/model.ts';
import {summarize} from '../entry/prose.ts';
import type {Section} from './sections.ts';

/** The lists under titles such as `FORMAT is one of the following:`, by the placeholder that they explain. */
export function readValueTables(sections: Section[]): Map<string, Choice[]> {
  const tables = new Map<string, Choice[]>();
  for (const {title, rows} of sections) {
    const name = /^(?:The )?([A-Z][A-Z_]+)(?: argument)? (?:is one of|may be|can be|must be)/.exec(title)?.[1];
    if (!name) continue;
    const terms = rows.filter(({head, indent}) => indent > 0 && /^[a-z\d][\w.-]*$/.test(head));
    const choices = terms.map(({head, text}) => (text ? {value: head, description: summarize(text)} : head));
    if (choices.length > 1) tables.set(name, choices);
  }
  return tables;
}
