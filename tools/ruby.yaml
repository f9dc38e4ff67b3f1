name: ruby
options:
  - {flags: [-e], value: {name: CODE, runs: code, literal: true}}
