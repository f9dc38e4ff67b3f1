name: column
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
