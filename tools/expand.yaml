name: expand
options:
  - {flags: [-t, --tabs, -NUM], value: {name: LIST, matches: "^[0-9,]+$"}}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
