name: git
options:
  - {flags: [-C], value: {name: DIR, type: directory, changesFolder: true}}
  - {flags: [-c], value: NAME=VALUE}
commands:
  - name: log
    options:
      - {flags: [--author], value: PATTERN}
      - {flags: [--grep], value: PATTERN}
      - {flags: [--since, --after], value: DATE}
      - {flags: [--until, --before], value: DATE}
  - name: commit
    options:
      - {flags: [--author], value: AUTHOR}
      - {flags: [-m, --message], value: MESSAGE}
