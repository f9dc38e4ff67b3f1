name: curl
options:
  - {flags: [-A, --user-agent], value: NAME}
  - {flags: [-d, --data], value: DATA}
  - {flags: [--data-raw], value: DATA}
  - {flags: [--data-urlencode], value: DATA}
  - {flags: [-H, --header], value: HEADER}
  - {flags: [-o, --output], value: {name: FILE, type: file, output: true}}
  - {flags: [-u, --user], value: USER:PASSWORD}
  - {flags: [--url], value: URL}
  - {flags: [-X, --request], value: METHOD}
