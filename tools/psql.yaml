name: psql
options:
  - {flags: [-h, --host], value: {name: HOST, type: host}}
  - {flags: [-p, --port], value: {name: PORT, type: port}}
  - {flags: [-W, --password]}
operands:
  - {name: DBNAME, description: "The database, or a connection URL"}
  - {name: USERNAME, description: The user to connect as}
