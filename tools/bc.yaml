name: bc
operands:
  - {name: FILE, description: Programs to run before stdin is read, type: file, repeat: true}
