name: mysql
aliases: [mariadb]
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [-p, --password], value: {name: PASSWORD, type: secret, optional: true}}
  - {flags: [-h, --host], value: {name: HOST, type: host}}
  - {flags: [--defaults-file], value: {name: FILE, type: file, attached: true}, place: first}
  - {flags: [--defaults-extra-file], value: {name: FILE, type: file, attached: true}, place: first}
  - {flags: [--no-defaults], place: first}
operands:
  - {name: DATABASE, description: The database to use}
