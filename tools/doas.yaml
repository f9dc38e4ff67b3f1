name: doas
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-C], value: {name: FILE, type: file}}
  - {flags: [-u], value: {name: USER, list: users}}
  # Only on BSD.
  - {flags: [-a], value: STYLE}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
