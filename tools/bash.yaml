name: bash
syntax: {bundling: true, optionsFirst: true, plusOptions: true, passesOn: true}
options:
  - {flags: [-c], description: Run the commands in the first operand, certain: true}
  - {flags: [-e], description: Stop at the first command that fails, certain: true}
  - {flags: [-u], description: Treat an unset variable as an error, certain: true}
  - {flags: [-x], description: Print each command before it runs, certain: true}
  - {flags: [-n], description: Check the syntax and run nothing, certain: true}
  - {flags: [-f], description: Do not expand wildcards, certain: true}
  - {flags: [-o], description: "Turn on an option of set, such as pipefail", value: OPTION, repeat: true, certain: true}
  - {flags: [-O], value: OPTION, repeat: true}
  # bash reads long options only before its letters.
  - {flags: [--rcfile, --init-file], value: {name: FILE, type: file}, place: first}
  - {flags: [--norc], place: first}
  - {flags: [--noprofile], place: first}
  - {flags: [--noediting], place: first}
  - {flags: [--login], place: first}
  - {flags: [--posix], place: first}
  - {flags: [--restricted], place: first}
  - {flags: [--verbose], place: first}
  - {flags: [--debugger], place: first}
operands:
  - {name: COMMANDS, description: The commands to run, runs: shell, when: [-c], required: true}
  - {name: SCRIPT, description: The file to run, type: file, unless: [-c, -s], misreads: '^\+'}
  - {name: ARGUMENT, description: Passed to the script, repeat: true}
