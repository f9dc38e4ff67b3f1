name: df
operands:
  - {name: FILE, description: A path on each file system to show; all if none, type: path, repeat: true}
