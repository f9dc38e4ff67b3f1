name: ssh
options:
  - {flags: [-B], value: {name: INTERFACE, list: interfaces}}
  - {flags: [-b], value: ADDRESS}
  - {flags: [-c], value: CIPHERS}
  - {flags: [-D], value: "[ADDRESS:]PORT"}
  - {flags: [-E], value: {name: FILE, type: file, output: true}}
  - {flags: [-e], value: CHARACTER}
  - {flags: [-F], value: {name: FILE, type: file}}
  - {flags: [-I], value: LIBRARY}
  - {flags: [-i], value: {name: FILE, type: file}}
  - {flags: [-J], value: {name: HOST, list: hosts}}
  - {flags: [-L], value: "[ADDRESS:]PORT:HOST:PORT"}
  - {flags: [-l], value: USER}
  - {flags: [-m], value: MACS}
  - {flags: [-O], value: COMMAND}
  - {flags: [-o], value: OPTION}
  - {flags: [-p], value: {name: PORT, type: integer}}
  - {flags: [-Q], value: QUERY}
  - {flags: [-R], value: "[ADDRESS:]PORT:HOST:PORT"}
  - {flags: [-S], value: SOCKET}
  - {flags: [-W], value: HOST:PORT}
  - {flags: [-w], value: TUNNEL}
operands:
  - {name: DESTINATION, description: "The host to log in to, or user@host", list: hosts, required: true, unless: [-V, -Q]}
  - {name: COMMAND, description: What to run there instead of a login shell, runs: shell, repeat: true}
