name: node
options:
  - {flags: [-e, --eval], value: {name: CODE, runs: code, literal: true}}
