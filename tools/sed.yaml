name: sed
options:
  - {flags: [-e, --expression], value: {name: SCRIPT, runs: code, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}}
operands:
  - {name: SCRIPT, description: "The edits to make, such as s/old/new/", runs: code, literal: true, required: true, unless: [-e, -f]}
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
