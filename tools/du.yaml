name: du
operands:
  - {name: FILE, description: What to measure; the current folder if none, type: path, repeat: true}
