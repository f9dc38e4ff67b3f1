name: sort
options:
  - {flags: [-k, --key], value: KEY}
  - {flags: [-o, --output], value: {name: FILE, type: file, output: true}}
  - {flags: [-t, --field-separator], value: CHARACTER}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
