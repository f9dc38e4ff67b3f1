name: fmt
options:
  - {flags: [-w, --width, -NUM], value: {name: WIDTH, type: integer}}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
