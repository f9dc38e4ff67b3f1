name: doas
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-a], value: STYLE}
  - {flags: [-C], value: {name: FILE, type: file}}
  - {flags: [-u], value: {name: USER, list: users}}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
