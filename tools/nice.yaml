name: nice
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-n, --adjustment, -NUM], value: {name: N, type: integer}}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}

recipes:
  - name: Run a command at low priority
    also: [keep a heavy job from slowing the machine, be gentle on the cpu, background priority, start with a niceness]
    run: nice -n {niceness-number} {command}
    ask: {niceness-number: {default: '19'}, command: {repeat: true}}
