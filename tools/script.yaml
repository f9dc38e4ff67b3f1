name: script
options:
  - {flags: [-c, --command], value: {name: COMMAND, runs: shell}}
operands:
  - {name: FILE, description: Where to record the session; typescript if none, type: file, output: true}
