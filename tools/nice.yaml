name: nice
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-n, --adjustment], value: {name: N, type: integer}}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
