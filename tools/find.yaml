name: find
syntax: {bundling: false, attachedValues: false, doubleDash: false}
options:
  - {flags: [-name], value: PATTERN}
  - {flags: [-iname], value: PATTERN}
  - {flags: [-path], value: PATTERN}
  - {flags: [-ipath], value: PATTERN}
  - {flags: [-regex], value: PATTERN}
  - {flags: [-mtime], value: DAYS}
  - {flags: [-mmin], value: MINUTES}
  - {flags: [-atime], value: DAYS}
  - {flags: [-ctime], value: DAYS}
  - {flags: [-size], value: SIZE}
  - {flags: [-perm], value: MODE}
  - {flags: [-user], value: {name: USER, list: users}}
  - {flags: [-group], value: {name: GROUP, list: groups}}
  - {flags: [-exec], value: {name: COMMAND, runs: command, until: [";", +]}}
  - {flags: [-execdir], value: {name: COMMAND, runs: command, until: [";", +]}}
  - {flags: [-ok], value: {name: COMMAND, runs: command, until: [";"]}}
  - {flags: [-okdir], value: {name: COMMAND, runs: command, until: [";"]}}
