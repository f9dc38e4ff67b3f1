name: ruby
syntax: {optionsFirst: true, passesOn: true}
options:
  - {flags: [-e], value: {name: CODE, runs: code, literal: true}, repeat: true}
  - {flags: [-I], value: {name: DIR, type: directory}, repeat: true}
  - {flags: [-r], value: LIBRARY, repeat: true}
operands:
  - {name: SCRIPT, description: The file to run, type: file, unless: [-e]}
  - name: ARGUMENT
    description: "Passed to the program; under -n or -p, the files to read"
    type: path
    output: true
    repeat: true
