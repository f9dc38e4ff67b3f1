name: php
options:
  - {flags: [-r, --run], value: {name: CODE, runs: code, literal: true}}
