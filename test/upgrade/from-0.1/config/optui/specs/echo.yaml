version: 1
name: echo
description: Deploy a release
groups:
  - {name: Action, pickOne: true}
options:
  - {flags: [--start], group: Action}
  - {flags: [--stop], group: Action, danger: Stops the service}
  - {flags: [-v, --verbose], repeat: true, negation: --no-verbose}
  - {flags: [-l, --level], value: {name: N, type: integer, min: 1, max: 9, default: 6}}
  - {flags: [--color], value: {name: WHEN, optional: true, choices: [auto, {value: never, description: Plain}]}}
  - {flags: [--tags], value: {name: TAG, separator: ",", open: true, choicesFrom: echo web}}
  - {flags: [--token], value: {type: secret}}
operands:
  - {name: FILE, type: path, repeat: true, output: true, extensions: [.log]}
recipes:
  - {name: Start loudly, description: With every message, args: [--start, -v]}
