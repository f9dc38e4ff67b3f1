name: journalctl
options:
  - {flags: [-g, --grep], value: {name: PATTERN, literal: true}}
  - {flags: [-S, --since], value: TIME}
  - {flags: [-t, --identifier], value: NAME}
  - {flags: [-U, --until], value: TIME}
  - {flags: [-u, --unit], value: {name: UNIT, list: units}}
