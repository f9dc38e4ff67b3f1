name: mysqldump
aliases: [mariadb-dump]
options:
  - {flags: [-p, --password], value: {name: PASSWORD, type: secret, optional: true}}
operands:
  - {name: DATABASE, description: The database to dump}
  - {name: TABLE, description: Only these tables, repeat: true}
