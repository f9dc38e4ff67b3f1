name: python3
aliases: [python, python2]
options:
  - {flags: [-c], value: {name: CODE, runs: code, literal: true}}
