name: echo
syntax: {optionsFirst: true, unknownAsOperand: true, doubleDash: false, abbreviations: false}
options:
  - {flags: [-n]}
  - {flags: [-e]}
  - {flags: [-E]}
  - {flags: [--help]}
  - {flags: [--version]}
