name: rm
operands:
  - {name: FILE, description: What to remove, type: path, repeat: true, required: true}
