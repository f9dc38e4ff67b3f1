name: ldapsearch
options:
  - {flags: [-b], value: BASE}
  - {flags: [-D], value: DN}
  - {flags: [-H], value: URI}
  - {flags: [-w], value: {name: PASSWORD, type: secret}}
  - {flags: [-y], value: {name: FILE, type: file}}
operands:
  - {name: FILTER, description: "Which entries to find, such as (uid=ann)", literal: true}
  - {name: ATTRIBUTE, description: What to show of them; everything if none, repeat: true}
