name: sh
aliases: [bash, dash, ash, zsh, ksh, tcsh]
syntax: {optionsFirst: true}
options:
  - {flags: [-c]}
  - {flags: [-o], value: OPTION}
operands:
  - {name: COMMANDS, description: The commands to run, runs: shell, when: [-c], required: true}
  - {name: SCRIPT, description: The file to run, type: file, unless: [-c, -s]}
  - {name: ARGUMENT, description: Passed to the script, repeat: true}
