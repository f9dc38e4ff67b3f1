name: awk
aliases: [gawk, mawk, nawk]
syntax: {optionsFirst: true}
options:
  - {flags: [-F, --field-separator], value: {name: SEPARATOR, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}, repeat: true}
  - {flags: [-v, --assign], value: NAME=VALUE, repeat: true}
  - {flags: [-e, --source], value: {name: PROGRAM, runs: code, literal: true}, repeat: true}
operands:
  - {name: PROGRAM, description: The awk program, runs: code, literal: true, required: true, unless: [-f, -e]}
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^[A-Za-z_]\w*(::\w+)?='}
