name: watch
syntax: {optionsFirst: true}
options:
  - {flags: [-n, --interval], value: {name: SECONDS, type: number}}
  - {flags: [-q, --equexit], value: {name: CYCLES, type: integer}}
  - {flags: [-x, --exec]}
operands:
  - name: COMMAND
    description: The command to repeat; a shell reads it
    runs: shell
    repeat: true
    required: true
    unless: [-x]
  - name: PROGRAM
    description: The command to repeat and its arguments
    runs: command
    repeat: true
    required: true
    when: [-x]

recipes:
  - name: Repeat a command every few seconds
    also: [rerun a command periodically, auto refresh output, poll something on screen, keep an eye on a command]
    run: watch -n {seconds} {command}
    ask: {seconds: {default: '2'}, command: {repeat: true}}
  - name: Highlight what changes in a command's output
    also: [see differences between refreshes, spot changing numbers, live diff of output, monitor for changes]
    run: watch -d {command}
    ask: {command: {repeat: true}}
  - name: Wait until a command's output changes
    also: [exit when something changes, block until the result differs, notify on a change, poll until different]
    run: watch -g -n {seconds} {command}
    ask: {seconds: {default: '2'}, command: {repeat: true}}
