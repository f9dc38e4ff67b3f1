name: shuf
options:
  - {flags: [-e, --echo]}
  - {flags: [-i, --input-range], value: LO-HI}
operands:
  - {name: FILE, description: The lines to shuffle; stdin if none, type: file, unless: [-e, -i]}
  - {name: ITEM, description: The items to shuffle, repeat: true, when: [-e]}
