name: head
options:
  - {flags: [-c, --bytes], value: NUM}
  - {flags: [-n, --lines, -NUM], value: NUM}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
