name: awk
aliases: [gawk, mawk, nawk]
syntax: {optionsFirst: true}
options:
  - {flags: [-F, --field-separator], value: {name: SEPARATOR, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}}
  - {flags: [-v, --assign], value: NAME=VALUE}
  - {flags: [-e, --source], value: {name: PROGRAM, runs: code, literal: true}}
operands:
  - {name: PROGRAM, description: The awk program, runs: code, literal: true, required: true, unless: [-f, -e]}
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^[A-Za-z_][\w:]*='}
