name: nohup
wrapper: true
syntax: {optionsFirst: true}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
