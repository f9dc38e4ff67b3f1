import {type EditedWords, type TextStyle, textOf, wordsOfText} from '../../command/as-text.ts';
import {
  type Draft,
  type Invocation,
  type Item,
  type OptionItem,
  operandItems,
  optionItems,
  type Token,
} from '../../command/draft.ts';
import {type Edited, setOperand, setOption} from '../../command/edit.ts';
import {markSecrets} from '../../command/secrets.ts';
import {holdsCommand} from '../../command/slots.ts';
import {valueTokens} from '../../command/tokens.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {splitWords} from '../../shell/split.ts';
import {fieldProblem, kindOf} from '../../spec/field.ts';
import type {Field, Operand, Option, Value} from '../../spec/model.ts';
import {attempt, reasonOf} from '../../system/error.ts';

/** An option's or operand's values as the editors see them: a list of texts. */
export interface FieldValues {
  field: Field;
  many: boolean;
  optional: boolean;
  wordsIn?: Dialect;
  read(draft: Draft): string[];
  write(invocation: Invocation, values: readonly string[]): Edited;
  check(value: string): string | undefined;
}

export function fieldValues(target: Option | Operand): FieldValues {
  if ('flags' in target) return optionValues(target, target.value ?? {});
  return holdsCommand(target) ? commandValues(target) : operandValues(target);
}

const checker = (field: Field) => (value: string) => (field.inferred ? undefined : fieldProblem(field, value));

function operandValues(operand: Operand): FieldValues {
  return {
    field: operand,
    many: operand.repeat ?? false,
    optional: !kindOf(operand).mayBeEmpty || !operand.required || Boolean(operand.repeat),
    read: (draft) => operandItems(draft, operand).flatMap(textsOf),
    write: ({spec, draft}, values) => ({draft: setOperand(spec, draft, operand, values), unset: []}),
    check: checker(operand),
  };
}

const textsOf = (item: Item) => valueTokens(item).map(({text}) => text);

const STYLE: TextStyle = {dialect: 'bash'};

/** A command is typed on one line, quoted as in a shell. */
function commandValues(operand: Operand): FieldValues {
  const tokensIn = (draft: Draft) => operandItems(draft, operand).flatMap(valueTokens);
  return {
    field: {name: operand.name},
    many: false,
    optional: true,
    wordsIn: STYLE.dialect,
    read: (draft) => [textOf(tokensIn(draft), STYLE)].filter(Boolean),
    write({spec, draft}, [line = '']) {
      const {words, masks} = wordsOfLine(line, tokensIn(draft));
      return {draft: markSecrets(setOperand(spec, draft, operand, words), masks), unset: []};
    },
    check: (line) => faultOf(() => void splitWords(line, STYLE.dialect)),
  };
}

/** The preview asks while a quote is still open. */
const wordsOfLine = (line: string, tokens: Token[]): EditedWords =>
  attempt(() => wordsOfText(line, tokens, STYLE)) ?? {words: [{text: line}], masks: new Map()};

/** What `check` says is wrong, or the reason why it throws. */
export function faultOf(check: () => string | undefined): string | undefined {
  try {
    return check();
  } catch (error) {
    return reasonOf(error);
  }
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
    optional: Boolean(value.optional) || !kindOf(value).mayBeEmpty,
    read: (draft) =>
      optionItems(draft, option)
        .slice(many ? 0 : -1)
        .flatMap(textsOf),
    write({spec, draft}, values) {
      const occurrences = isList ? [values.flatMap(pieces)] : values.map((each) => [each]);
      return setOption(spec, draft, option, values.length > 0 ? occurrences : value.optional ? [[]] : []);
    },
    check: (text) => pieces(text).map(checker(value)).find(Boolean),
  };
}

/** Several words for one option are typed on one line, quoted as in a shell. */
function wordsValues(option: Option, value: Value): FieldValues {
  const usualEnd = value.until?.[0];
  const isSecret = value.type === 'secret';
  // The editor hides a secret line by itself.
  const tokensOf = (item: OptionItem): Token[] => [
    ...valueTokens(item).map((token) => (isSecret ? {...token, masked: undefined} : token)),
    ...(item.terminator === usualEnd || !item.terminator ? [] : [{text: item.terminator, role: 'flag' as const}]),
  ];
  return {
    field: {name: value.name, type: isSecret ? 'secret' : 'text'},
    many: option.repeat ?? false,
    optional: true,
    wordsIn: STYLE.dialect,
    read: (draft) =>
      optionItems(draft, option)
        .filter(({values}) => values.length > 0)
        .slice(option.repeat ? 0 : -1)
        .map((item) => textOf(tokensOf(item), STYLE)),
    write({spec, draft}, lines) {
      const tokens = optionItems(draft, option).flatMap(tokensOf);
      const read = lines.map((line) => wordsOfLine(line, tokens));
      const edited = setOption(
        spec,
        draft,
        option,
        read.map(({words}) => words.map(({text}) => text)),
      );
      return {...edited, draft: markSecrets(edited.draft, new Map(read.flatMap(({masks}) => [...masks])))};
    },
    check: (line) =>
      faultOf(() => {
        const words = splitWords(line, STYLE.dialect).map(({text}) => text);
        if (value.count && words.length !== value.count && !value.inferred) {
          return `expected ${value.count} values with spaces between, found ${words.length}.`;
        }
        return words.map(checker(value)).find(Boolean);
      }),
  };
}
