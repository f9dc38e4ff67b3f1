name: tr
syntax: {optionsFirst: true}
operands:
  - name: SET1
    description: "The characters to replace, delete or squeeze, such as a-z"
    literal: true
    required: true
  - {name: SET2, description: What they become, literal: true}
