name: snmpwalk
aliases: [snmpget]
options:
  - {flags: [-A], value: {name: PASSPHRASE, type: secret}}
  - {flags: [-c], value: {name: COMMUNITY, type: secret}}
  - {flags: [-u], value: USER}
  - {flags: [-X], value: {name: PASSPHRASE, type: secret}}
