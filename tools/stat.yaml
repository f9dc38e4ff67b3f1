name: stat
operands:
  - {name: FILE, description: The files to describe, type: path, repeat: true, required: true}
