name: rg
options:
  - {flags: [-e, --regexp], value: {name: PATTERN, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}}
  - {flags: [-g, --glob], value: {name: GLOB, literal: true}}
  - {flags: [-m, --max-count], value: NUM}
