name: sudo
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-a, --auth-type], value: TYPE}
  - {flags: [-C, --close-from], value: NUM}
  - {flags: [-c, --login-class], value: CLASS}
  - {flags: [-D, --chdir], value: {name: DIR, type: directory}}
  - {flags: [-g, --group], value: {name: GROUP, list: groups}}
  - {flags: [--host], value: HOST}
  - {flags: [-i, --login]}
  - {flags: [-p, --prompt], value: PROMPT}
  - {flags: [-R, --chroot], value: {name: DIR, type: directory}}
  - {flags: [-r, --role], value: ROLE}
  - {flags: [-T, --command-timeout], value: TIMEOUT}
  - {flags: [-t, --type], value: TYPE}
  - {flags: [-U, --other-user], value: {name: USER, list: users}}
  - {flags: [-u, --user], value: {name: USER, list: users}}
operands:
  - {name: NAME=VALUE, description: A variable to set for the command, matches: '^[^=]+=', repeat: true}
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
