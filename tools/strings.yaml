name: strings
options:
  - {flags: [-n, --bytes, -NUM], value: {name: LENGTH, type: integer}}
operands:
  - {name: FILE, description: What to search; stdin if none, type: file, repeat: true, misreads: "^@"}
