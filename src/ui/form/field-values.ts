import {type Draft, type Invocation, operandItems, optionItems} from '../../command/draft.ts';
import {type Edited, setOperand, setOption} from '../../command/edit.ts';
import {quoteWord} from '../../shell/quote.ts';
import {splitWords} from '../../shell/split.ts';
import {fieldProblem} from '../../spec/field.ts';
import type {Field, Operand, Option, Value} from '../../spec/model.ts';
import {attempt, reasonOf} from '../../system/error.ts';

/** An option's or operand's values as the editors see them: a list of texts. */
export interface FieldValues {
  field: Field;
  many: boolean;
  optional: boolean;
  read(draft: Draft): string[];
  write(invocation: Invocation, values: readonly string[]): Edited;
  check(value: string): string | undefined;
}

export function fieldValues(target: Option | Operand): FieldValues {
  return 'flags' in target ? optionValues(target, target.value ?? {}) : operandValues(target);
}

const checker = (field: Field) => (value: string) => (field.inferred ? undefined : fieldProblem(field, value));

/** Only text can be empty; for the other types an empty line means no value. */
const isText = ({type = 'text'}: Field) => type === 'text' || type === 'secret';

function operandValues(operand: Operand): FieldValues {
  return {
    field: operand,
    many: operand.repeat ?? false,
    optional: !isText(operand) || !operand.required || Boolean(operand.repeat),
    read: (draft) => operandItems(draft, operand).map(({text}) => text),
    write: ({spec, draft}, values) => ({draft: setOperand(spec, draft, operand, values), unset: []}),
    check: checker(operand),
  };
}

function optionValues(option: Option, value: Value): FieldValues {
  if ((value.count ?? 1) > 1 || value.until) return wordsValues(option, value);
  const {separator} = value;
  const isList = Boolean(value.greedy || separator);
  const many = isList || Boolean(option.repeat);
  const pieces = (text: string) => (separator ? text.split(separator) : [text]);
  return {
    field: value,
    many,
    optional: Boolean(value.optional) || !isText(value),
    read: (draft) =>
      optionItems(draft, option)
        .slice(many ? 0 : -1)
        .flatMap(({values}) => values),
    write({spec, draft}, values) {
      const occurrences = isList ? [values.flatMap(pieces)] : values.map((each) => [each]);
      return setOption(spec, draft, option, values.length > 0 ? occurrences : value.optional ? [[]] : []);
    },
    check: (text) => pieces(text).map(checker(value)).find(Boolean),
  };
}

/** Several words for one option are typed on one line, quoted as in a shell. */
function wordsValues(option: Option, value: Value): FieldValues {
  const split = (line: string) => splitWords(line, 'bash').map(({text}) => text);
  const quote = (word: string) => (word === '{}' ? word : quoteWord(word, 'bash'));
  const usualEnd = value.until?.[0];
  return {
    field: {name: value.name, type: value.type === 'secret' ? 'secret' : 'text'},
    many: option.repeat ?? false,
    optional: true,
    read: (draft) =>
      optionItems(draft, option)
        .filter(({values}) => values.length > 0)
        .slice(option.repeat ? 0 : -1)
        .map(({values, terminator = usualEnd}) =>
          [...values, ...(terminator === usualEnd ? [] : [terminator ?? ''])].map(quote).join(' '),
        ),
    write: ({spec, draft}, lines) =>
      setOption(
        spec,
        draft,
        option,
        lines.map((line) => attempt(() => split(line)) ?? [line]),
      ),
    check(line) {
      try {
        const words = split(line);
        if (value.count && words.length !== value.count)
          return `expected ${value.count} values with spaces between, found ${words.length}.`;
        return words.map(checker(value)).find(Boolean);
      } catch (error) {
        return reasonOf(error);
      }
    },
  };
}
