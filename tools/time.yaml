name: time
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-f, --format], value: FORMAT}
  - {flags: [-o, --output], value: {name: FILE, type: file, output: true}}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
recipes:
  - name: Measure how long a command takes
    also: [time a script, benchmark a program, execution duration, stopwatch for a command]
    run: time -p {command}
    ask: {command: {repeat: true}}
  - name: Measure a command's peak memory
    also: [how much ram did a program use, maximum resident set size, resource usage of a run, memory footprint of a script]
    run: time -v {command}
    ask: {command: {repeat: true}}
