name: su
aliases: [runuser]
options:
  - {flags: [-c, --command], value: {name: COMMAND, runs: shell}}
  - {flags: [--session-command], value: {name: COMMAND, runs: shell}}
