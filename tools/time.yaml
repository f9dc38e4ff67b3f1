name: time
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-f, --format], value: FORMAT}
  - {flags: [-o, --output], value: {name: FILE, type: file, output: true}}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
