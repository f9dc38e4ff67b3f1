name: snmpwalk
aliases: [snmpget]
options:
  - {flags: [-v], description: The version of SNMP, value: {name: VERSION, choices: [1, 2c, 3]}, certain: true}
  - flags: [-c]
    description: "The community, for versions 1 and 2c"
    value: {name: COMMUNITY, type: secret}
    certain: true
  - {flags: [-u], description: "The user, for version 3", value: USER, certain: true}
  - flags: [-A]
    description: The passphrase for authentication
    value: {name: PASSPHRASE, type: secret}
    certain: true
  - {flags: [-X], description: The passphrase for encryption, value: {name: PASSPHRASE, type: secret}, certain: true}
operands:
  - {name: AGENT, description: The host to ask, required: true}
  - {name: OID, description: The objects to read, repeat: true}
