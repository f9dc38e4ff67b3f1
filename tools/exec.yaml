name: exec
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-a], value: NAME}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
