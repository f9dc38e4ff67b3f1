name: ldapwhoami
options:
  - {flags: [-D], value: DN}
  - {flags: [-H], value: URI}
  - {flags: [-w], value: {name: PASSWORD, type: secret}}
  - {flags: [-y], value: {name: FILE, type: file}}
