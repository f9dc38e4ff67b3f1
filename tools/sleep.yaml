name: sleep
operands:
  - {name: TIME, description: "How long to wait: 30, 0.5, 5m, 2h", repeat: true, required: true}
