name: stdbuf
syntax: {optionsFirst: true}
options:
  - {flags: [-i, --input], value: MODE}
  - {flags: [-o, --output], value: MODE}
  - {flags: [-e, --error], value: MODE}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true, required: true}
