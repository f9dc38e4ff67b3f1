name: cut
options:
  - {flags: [-b, --bytes], value: LIST}
  - {flags: [-c, --characters], value: LIST}
  - {flags: [-d, --delimiter], value: CHARACTER}
  - {flags: [-f, --fields], value: LIST}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
