name: php
syntax: {optionsFirst: true, passesOn: true}
options:
  - {flags: [-r, --run], value: {name: CODE, runs: code, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}}
  - {flags: [-d, --define], value: NAME=VALUE, repeat: true}
operands:
  - {name: SCRIPT, description: The file to run, type: file, unless: [-r, -f]}
  - {name: ARGUMENT, description: Passed to the script, repeat: true}
