name: zipinfo
syntax: {optionsFirst: true}
options:
  - {flags: [-x], value: {name: PATTERN, type: text, literal: true, greedy: true}, place: last}
operands:
  - {name: ARCHIVE, description: The zip archive, type: file, required: true}
  - {name: MEMBER, description: Only these members; all if none, literal: true, repeat: true, list: archive-members}
