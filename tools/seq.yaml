name: seq
syntax: {optionsFirst: true}
operands:
  - {name: FIRST, description: Where to start; 1 if none, type: number}
  - {name: INCREMENT, description: The step; 1 if none, type: number}
  - {name: LAST, description: Where to stop, type: number, required: true}
