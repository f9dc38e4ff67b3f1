name: watch
syntax: {optionsFirst: true}
options:
  - {flags: [-n, --interval], value: {name: SECONDS, type: number}}
  - {flags: [-q, --equexit], value: {name: CYCLES, type: integer}}
operands:
  - {name: COMMAND, description: The command to repeat, runs: shell, repeat: true, required: true}
