name: ionice
syntax: {optionsFirst: true}
options:
  - {flags: [-c, --class], value: CLASS}
  - {flags: [-n, --classdata], value: {name: LEVEL, type: integer}}
  - {flags: [-p, --pid], value: {name: PID, type: pid}}
  - {flags: [-P, --pgid], value: PGID}
  - {flags: [-u, --uid], value: UID}
operands:
  - name: COMMAND
    description: The command to run and its arguments
    runs: command
    repeat: true
    unless: [-p, -P, -u]

recipes:
  - name: Run a command with low disk priority
    also: [backup slows the disk, idle io class, limit the i/o impact of a job, gentle on the hard drive]
    run: ionice -c 3 {command}
    ask: {command: {repeat: true}}
