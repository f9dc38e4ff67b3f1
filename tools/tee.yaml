name: tee
operands:
  - {name: FILE, description: Files that get a copy of stdin, type: file, output: true, repeat: true}
