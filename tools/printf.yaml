name: printf
syntax: {optionsFirst: true}
operands:
  - {name: FORMAT, description: "The text, with %s or %d where the arguments go", literal: true, required: true}
  - {name: ARGUMENT, description: The values to put in, repeat: true}
