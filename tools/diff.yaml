name: diff
operands:
  - {name: OLD, description: The first file or folder, type: path, required: true, unless: [--from-file]}
  - {name: NEW, description: What to compare it with, type: path, repeat: true, required: true, unless: [--to-file]}
