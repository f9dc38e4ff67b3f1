name: less
syntax: {bundling: true, plusOptions: true}
options:
  - {flags: [-p, --pattern], value: {name: PATTERN, literal: true}}
  - {flags: [-x, --tabs], value: N}
  - {flags: [-o, --log-file], value: {name: FILE, type: file, output: true}}
  - {flags: [-P, --prompt], value: PROMPT}
  - {flags: [-j, --jump-target], value: N}
  - flags: [+NUM]
    description: "Run a command at the start: G goes to the end, F follows, /text searches"
    value: {name: COMMAND, matches: .}
    certain: true
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^\+'}
