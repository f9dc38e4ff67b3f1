name: eval
aliases: [trap, alias, let]
operands:
  - {name: TEXT, runs: shell, repeat: true}
