import {readScript} from '../../../src/infer/script/read.ts';

export const read = (body) => readScript(`#!/bin/bash\n${body}\n`, 'tool');

/** The options in one line: `-a|--all`, `-f V`, `--level=V`, `--color[=V]`, `--size V V`. */
export function shapes(spec) {
  const tail = ({optional, attached, count = 1}) => (optional ? '[=V]' : attached ? '=V' : ' V'.repeat(count));
  return (spec?.options ?? []).map(({flags, value}) => flags.join('|') + (value ? tail(value) : '')).join(', ');
}

export const optionOf = (spec, flag) => spec.options.find(({flags}) => flags.includes(flag));

export const loop = (arms, after = 'shift') =>
  `while [ $# -gt 0 ]; do\n  case "$1" in\n${arms}\n  esac\n  ${after}\ndone`;
