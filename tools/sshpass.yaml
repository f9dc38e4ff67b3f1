name: sshpass
syntax: {optionsFirst: true}
options:
  - {flags: [-d], value: {name: DESCRIPTOR, type: integer}}
  - {flags: [-f], value: {name: FILE, type: file}}
  - {flags: [-P], value: PROMPT}
  - {flags: [-p], value: {name: PASSWORD, type: secret}}
operands:
  - name: COMMAND
    description: The ssh or scp command that asks for the password
    runs: command
    repeat: true
    required: true
