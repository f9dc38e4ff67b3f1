name: flock
syntax: {optionsFirst: true}
options:
  - {flags: [-E, --conflict-exit-code], value: {name: STATUS, type: integer}}
  - {flags: [-w, --wait, --timeout], value: {name: SECONDS, type: number}}
  - {flags: [-c, --command], value: {name: COMMAND, runs: shell}, place: last}
operands:
  - name: FILE
    description: "The file or folder to lock, or the number of an open descriptor"
    type: path
    output: true
    required: true
  - {name: COMMAND, description: The command to run while the lock is held, runs: command, repeat: true, unless: [-c]}

recipes:
  - name: Keep a command from running twice at once
    also: [lock file for a cron job, prevent overlapping runs, single instance of a script, skip if already running]
    run: flock -n {new-lock-file} {command}
    ask: {command: {repeat: true}}
