name: timeout
syntax: {optionsFirst: true}
options:
  - {flags: [-k, --kill-after], value: DURATION}
  - {flags: [-s, --signal], value: {name: SIGNAL, list: signals}}
operands:
  - {name: DURATION, description: "How long it may run: 30, 5m, 2h", required: true}
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true, required: true}
