name: grep
aliases: [egrep, fgrep, zgrep]
options:
  - {flags: [-A, --after-context], value: NUM}
  - {flags: [-B, --before-context], value: NUM}
  - {flags: [-C], value: NUM}
  - {flags: [-D, --devices], value: ACTION}
  - {flags: [-d, --directories], value: ACTION}
  - {flags: [-e, --regexp], value: {name: PATTERN, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}}
  - {flags: [-m, --max-count], value: NUM}
  - {flags: [--include], value: {name: GLOB, literal: true}}
  - {flags: [--exclude], value: {name: GLOB, literal: true}}
  - {flags: [--exclude-dir], value: {name: GLOB, literal: true}}
operands:
  - {name: PATTERN, description: What to search for, literal: true, required: true, unless: [-e, -f]}
  - {name: FILE, description: Where to search; stdin if none, type: path, repeat: true}
