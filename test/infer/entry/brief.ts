/** Options as one line for a table of cases: `-f,--file=FILE; -v*`. */
export function brief(options = []) {
  return options
    .map(({flags, value, repeat, negation, required}) => {
      const marks = `${repeat ? '*' : ''}${required ? '!' : ''}${negation ? ` not ${negation}` : ''}`;
      return flags.join(',') + (value ? briefValue(value) : '') + marks;
    })
    .join('; ');
}

/** `SOURCE... [DEST]` */
export function briefOperands(operands = []) {
  return operands.map(({name, required, repeat}) => (required ? name : `[${name}]`) + (repeat ? '...' : '')).join(' ');
}

function briefValue({name = '', choices, optional, attached, count, greedy, separator, until}) {
  const shown = choices ? `{${choices.map((each) => each.value ?? each).join('|')}}` : name;
  const traits = [
    attached && 'attached',
    count && `x${count}`,
    greedy && 'greedy',
    separator && 'list',
    until && 'until',
  ];
  const text = [shown, ...traits.filter(Boolean)].join(' ');
  return optional ? `[=${text}]` : `=${text}`;
}
