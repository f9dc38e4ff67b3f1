name: perl
options:
  - {flags: [-e], value: {name: CODE, runs: code, literal: true}}
  - {flags: [-E], value: {name: CODE, runs: code, literal: true}}
