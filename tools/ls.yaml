name: ls
operands:
  - {name: FILE, description: Files or folders; the current one if none, type: path, repeat: true}
