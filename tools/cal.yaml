name: cal
operands:
  - {name: MONTH, description: "The month, by number or name"}
  - {name: YEAR, description: "The year; alone, it shows all twelve months", type: integer}
