name: xargs
syntax: {optionsFirst: true}
options:
  - {flags: [-a, --arg-file], value: {name: FILE, type: file}}
  - {flags: [-d, --delimiter], value: CHARACTER}
  - {flags: [-E], value: END}
  - {flags: [-I], value: {name: TEXT, literal: true}}
  - {flags: [-L], value: {name: LINES, type: integer}}
  - {flags: [-n, --max-args], value: {name: COUNT, type: integer}}
  - {flags: [-P, --max-procs], value: {name: COUNT, type: integer}}
  - {flags: [-s, --max-chars], value: {name: COUNT, type: integer}}
  - {flags: [--process-slot-var], value: NAME}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
