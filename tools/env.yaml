name: env
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-a, --argv0], value: NAME}
  - {flags: [-C, --chdir], value: {name: DIR, type: directory}}
  - {flags: [-P], value: PATH}
  - {flags: [-S, --split-string], value: {name: COMMAND, runs: shell}}
  - {flags: [-u, --unset], value: NAME}
operands:
  - {name: NAME=VALUE, description: A variable to set for the command, matches: '^[^=]+=', repeat: true}
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
