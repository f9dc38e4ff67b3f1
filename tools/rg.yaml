name: rg
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [-e, --regexp], value: {name: PATTERN, literal: true}, repeat: true}
  - {flags: [-f, --file], value: {name: FILE, type: file}, repeat: true}
  - {flags: [-g, --glob], value: {name: GLOB, literal: true}, repeat: true}
  - {flags: [-m, --max-count], value: NUM}
operands:
  - name: PATTERN
    description: What to search for
    literal: true
    required: true
    unless: [-e, -f, --files, --type-list]
  - {name: PATH, description: Where to search; the current folder if none, type: path, repeat: true}
