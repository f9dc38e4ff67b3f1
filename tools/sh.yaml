name: sh
aliases: [dash, ash, zsh, ksh, tcsh]
syntax: {optionsFirst: true, plusOptions: true, passesOn: true}
options:
  - {flags: [-c]}
  - {flags: [-o], value: OPTION}
operands:
  - {name: COMMANDS, description: The commands to run, runs: shell, when: [-c], required: true}
  - {name: SCRIPT, description: The file to run, type: file, unless: [-c, -s], misreads: '^\+'}
  - {name: ARGUMENT, description: Passed to the script, repeat: true}
