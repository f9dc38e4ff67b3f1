name: fish
options:
  - {flags: [-c, --command], value: {name: COMMAND, runs: shell}}
  - {flags: [-C, --init-command], value: {name: COMMAND, runs: shell}}
