name: script
options:
  - {flags: [-c, --command], value: {name: COMMAND, runs: shell}}
