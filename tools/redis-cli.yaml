name: redis-cli
syntax: {bundling: false, optionsFirst: true}
options:
  - {flags: [-h], description: The server, value: {name: HOST, type: host}, certain: true}
  - {flags: [-p], description: Its port, value: {name: PORT, type: port}, certain: true}
  - {flags: [-a], description: The password, value: {name: PASSWORD, type: secret}, certain: true}
  - {flags: [-n], description: The database, value: {name: NUMBER, type: integer}, certain: true}
  - {flags: [--pass], value: {name: PASSWORD, type: secret}}
operands:
  - {name: COMMAND, description: A Redis command and its arguments; a prompt opens if none, repeat: true}
