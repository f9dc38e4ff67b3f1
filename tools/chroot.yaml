name: chroot
syntax: {optionsFirst: true}
options:
  - {flags: [--userspec], value: "USER:GROUP"}
  - {flags: [--groups], value: GROUPS}
operands:
  - {name: NEWROOT, description: The folder that becomes /, type: directory, required: true}
  - {name: COMMAND, description: What to run there; a shell if none, runs: command, repeat: true}
