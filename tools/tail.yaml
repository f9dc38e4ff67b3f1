name: tail
options:
  - {flags: [-c, --bytes], value: NUM}
  - {flags: [-n, --lines, -NUM], value: NUM}
  - {flags: [--pid], value: {name: PID, type: pid}}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^\+'}
