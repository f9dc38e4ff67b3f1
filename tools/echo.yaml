name: echo
syntax: {optionsFirst: true, unknownAsOperand: true, doubleDash: false}
options:
  - {flags: [-n]}
  - {flags: [-e]}
  - {flags: [-E]}
  - {flags: [--help]}
  - {flags: [--version]}
