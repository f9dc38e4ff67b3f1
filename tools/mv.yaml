name: mv
options:
  - {flags: [-t, --target-directory], value: {name: DIR, type: directory}}
operands:
  - {name: SOURCE, description: What to move, type: path, repeat: true, required: true}
  - {name: DEST, description: The new name or the folder to put them in, type: path, output: true, required: true, unless: [-t]}
